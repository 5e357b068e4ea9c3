import stream from 'node:stream';
import { invalidValue, nodeError, requireType } from '../support/errors.ts';
import { adopting } from '../support/old-style-class.ts';

export type HeaderValue = string | number | readonly string[];
export type HeaderList = [name: string, value: HeaderValue][];
export type HeaderSource = Record<string, HeaderValue> | string[] | HeaderList;

export function validateToken(token: unknown, label = 'Header name'): void {
  if (typeof token === 'string' && /^[\^`\w\-!#$%&'*+.|~]+$/.test(token)) return;
  throw nodeError(
    TypeError,
    'ERR_INVALID_HTTP_TOKEN',
    `${label} must be a valid HTTP token ["${token}"]`,
  );
}

export const hasInvalidCharacter = (text: unknown): boolean =>
  /[^\t\x20-\x7e\x80-\xff]/.test(String(text));

export function validateHeaderValue(name: string, value: unknown): void {
  if (value === undefined) {
    throw nodeError(
      TypeError,
      'ERR_HTTP_INVALID_HEADER_VALUE',
      `Invalid value "undefined" for header "${name}"`,
    );
  }
  if (hasInvalidCharacter(value)) {
    throw nodeError(
      TypeError,
      'ERR_INVALID_CHAR',
      `Invalid character in header content ["${name}"]`,
    );
  }
}

/** Accepts an object, a list of pairs, or a flat list of names and values. */
export function listHeaders(source: HeaderSource = []): HeaderList {
  if (!Array.isArray(source)) return Object.entries(source ?? {});
  if (Array.isArray(source[0])) return source as HeaderList;
  if (source.length % 2 !== 0) throw invalidValue('headers', source);
  return source.flatMap((name, at) => (at % 2 ? [] : [[name, source[at + 1]]])) as HeaderList;
}

/** The half of an outgoing message that keeps its headers. */
export class HeaderStore extends adopting(stream.Stream) {
  sendDate = false;
  _header: string | null = null;
  _fields = new Map<string, HeaderList[number]>();
  /** Headers that were removed, which must not then be added by default. */
  _removed = new Set<string>();

  get headersSent(): boolean {
    return Boolean(this._header);
  }

  _requireUnsent(action: string): void {
    if (!this._header) return;
    throw nodeError(
      Error,
      'ERR_HTTP_HEADERS_SENT',
      `Cannot ${action} headers after they are sent to the client`,
    );
  }

  setHeader(name: string, value: HeaderValue): this {
    this._requireUnsent('set');
    validateToken(name);
    validateHeaderValue(name, value);
    this._fields.set(name.toLowerCase(), [name, value]);
    return this;
  }

  setHeaders(headers: Headers | Map<string, HeaderValue>): this {
    for (const [name, value] of headers) {
      const cookies = name === 'set-cookie' && 'getSetCookie' in headers && headers.getSetCookie();
      this.setHeader(name, cookies || value);
    }
    return this;
  }

  appendHeader(name: string, value: HeaderValue): this {
    this._requireUnsent('append');
    const [firstName = name, earlier] = this._fields.get(name.toLowerCase()) ?? [];
    return this.setHeader(
      firstName,
      earlier === undefined ? value : ([earlier, value].flat() as string[]),
    );
  }

  getHeader(name: string): HeaderValue | undefined {
    requireType('name', name, 'string');
    return this._fields.get(name.toLowerCase())?.[1];
  }

  getHeaders(): Record<string, HeaderValue> {
    const entries = [...this._fields].map(([key, [, value]]) => [key, value]);
    return Object.setPrototypeOf(Object.fromEntries(entries), null);
  }

  getHeaderNames(): string[] {
    return [...this._fields.keys()];
  }

  getRawHeaderNames(): string[] {
    return [...this._fields.values()].map(([name]) => name);
  }

  hasHeader(name: string): boolean {
    requireType('name', name, 'string');
    return this._fields.has(name.toLowerCase());
  }

  removeHeader(name: string): void {
    requireType('name', name, 'string');
    this._requireUnsent('remove');
    this._removed.add(name.toLowerCase());
    this._fields.delete(name.toLowerCase());
  }
}
