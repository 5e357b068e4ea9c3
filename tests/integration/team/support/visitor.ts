import type { ProgressRecord } from '../../../../src/progress/types.ts';
import type { SyncReply } from '../../../../src/team/types.ts';

/** A browser as the server sees it: it keeps cookies, and follows no redirect by itself. */
export class Visitor {
  home: string;
  id = '';
  cookies = new Map<string, string>();
  headers: Record<string, string> = {};

  constructor(home: string) {
    this.home = home;
  }

  get cookie() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  async fetch(path: string, init: RequestInit = {}) {
    const headers = { Cookie: this.cookie, ...this.headers, ...init.headers };
    const response = await fetch(new URL(path, this.home), {
      ...init,
      headers,
      redirect: 'manual',
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)!;
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    return response;
  }

  /** `path` is from `team/api/`. */
  send(method: string, path: string, body?: unknown) {
    const headers = { 'Content-Type': 'application/json' };
    return this.fetch(`team/api/${path}`, { method, headers, body: JSON.stringify(body) });
  }

  /** The same, for a request that must succeed. */
  async call(method: string, path: string, body?: unknown) {
    const response = await this.send(method, path, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text ? JSON.parse(text) : undefined;
  }

  get(path: string) {
    return this.call('GET', path);
  }

  save(records: Record<string, ProgressRecord>): Promise<SyncReply> {
    return this.call('POST', 'work', { records });
  }

  async work(): Promise<Record<string, ProgressRecord>> {
    return (await this.get('me/export')).records;
  }

  redeem(link: string, fields: Record<string, string> = {}) {
    return this.fetch(new URL(link).pathname, {
      method: 'POST',
      body: new URLSearchParams(fields),
    });
  }

  async join(link: string, name = '', email = '') {
    const response = await this.redeem(link, { name, email });
    if (response.status !== 303) throw new Error(`${response.status} ${await response.text()}`);
    this.id = (await this.get('me')).person.id;
    return this;
  }

  /** For a lead: brings someone in. */
  async invite(name: string, options = {}) {
    const { url } = await this.call('POST', 'lead/links', options);
    return new Visitor(this.home).join(url, name);
  }

  /** The same session, at another server. */
  at(home: string) {
    return Object.assign(new Visitor(home), { id: this.id, cookies: new Map(this.cookies) });
  }
}
