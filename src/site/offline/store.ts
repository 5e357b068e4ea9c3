import { bundlesOf, isImmutable, type Release } from './release.ts';

const DOWNLOADS_AT_ONCE = 4;

/** The offline copies of one site. Others on the same origin keep their own. */
export class OfflineStore {
  readonly #scope: string;
  readonly #release: Release;
  readonly #prefix: string;
  readonly #name: string;

  constructor(scope: string, release: Release) {
    this.#scope = scope;
    this.#release = release;
    this.#prefix = `redgreen ${scope} `;
    this.#name = this.#prefix + release.version;
  }

  #url(file: string): string {
    return this.#scope + encodeURI(file);
  }

  /** A page comes only from this release; a file named after its content, from any. */
  find(file: string): Promise<Response | undefined> {
    const from = isImmutable(file) ? {} : { cacheName: this.#name };
    return caches.match(this.#url(file), { ...from, ignoreVary: true });
  }

  async #download(file: string, cache: Cache): Promise<void> {
    const url = this.#url(file);
    const response = isImmutable(file)
      ? ((await this.find(file)) ?? (await fetch(url)))
      : await fetch(url, { cache: 'no-cache' });
    // A copy, because a browser will not show a saved page that came by a redirect.
    const { headers } = response;
    const body = await response.blob();
    if (response.ok && (await this.#belongs(file, body))) {
      return cache.put(url, new Response(body, { headers }));
    }
    // Some hosts will not serve their error page by name.
    if (file !== '404.html') throw new Error(`${url} is missing, or from another build`);
  }

  /** During an upload, a host may give an older page, or its home page for a missing file. */
  async #belongs(file: string, body: Blob): Promise<boolean> {
    const expected = this.#release.pages[file];
    if (expected === undefined) return !body.type.startsWith('text/html');
    return bundlesOf(await body.text()) === expected;
  }

  async #expectToBeServed(): Promise<void> {
    const response = await fetch(this.#url(this.#release.manifest), { cache: 'no-store' });
    const served = (await response.json()) as { version?: unknown };
    if (served.version !== this.#release.version) throw new Error('The site is being updated');
  }

  /** Saves the whole release, or fails, and the browser tries again on the next visit. */
  async save(): Promise<void> {
    await this.#expectToBeServed();
    const cache = await caches.open(this.#name);
    const queue = this.#release.files.values();
    const work = async (): Promise<void> => {
      for (const file of queue) await this.#download(file, cache);
    };
    try {
      await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
      await this.#expectToBeServed();
    } catch (error) {
      await caches.delete(this.#name);
      throw error;
    }
  }

  /** Keeps the release before this one, for the tabs that are still showing it. */
  async removeOldReleases(): Promise<void> {
    const others = (await caches.keys()).filter(
      (name) => name.startsWith(this.#prefix) && name !== this.#name,
    );
    await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  }
}
