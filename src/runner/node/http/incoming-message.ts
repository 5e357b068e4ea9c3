import type { Socket } from 'node:net';
import stream from 'node:stream';
import type { Callback } from '../support/functions.ts';
import { adopting } from '../support/old-style-class.ts';

type Headers = Record<string, string | string[] | undefined>;

/** Of these, only the first to arrive counts. */
const SINGLE = `age authorization content-length content-type etag expires from host
  if-modified-since if-unmodified-since last-modified location max-forwards proxy-authorization
  referer retry-after server user-agent`.split(/\s+/);

function group(raw: string[]): Record<string, string[]> {
  const groups: Record<string, string[]> = Object.create(null);
  for (let index = 0; index < raw.length; index += 2) {
    (groups[String(raw[index]).toLowerCase()] ??= []).push(raw[index + 1] as string);
  }
  return groups;
}

function merge(raw: string[]): Headers {
  const entries = Object.entries(group(raw)).map(([name, values]) => {
    if (name === 'set-cookie') return [name, values];
    if (values.length === 1 || SINGLE.includes(name)) return [name, values[0]];
    return [name, values.join(name === 'cookie' ? '; ' : ', ')];
  });
  return Object.fromEntries(entries);
}

export class IncomingMessage extends adopting(stream.Readable) {
  socket: Socket;
  httpVersionMajor: number | null = null;
  httpVersionMinor: number | null = null;
  httpVersion: string | null = null;
  complete = false;
  rawHeaders: string[] = [];
  rawTrailers: string[] = [];
  trailers: Headers = {};
  aborted = false;
  upgrade: boolean | null = null;
  url = '';
  method: string | null = null;
  statusCode: number | null = null;
  statusMessage: string | null = null;
  client: Socket;
  _consuming = false;
  _dumped = false;
  declare req: unknown;
  declare private _headers: Headers | undefined;

  constructor(socket: Socket) {
    super();
    this.socket = this.client = socket;
  }

  get headers(): Headers {
    return (this._headers ??= merge(this.rawHeaders));
  }

  set headers(headers: Headers) {
    this._headers = headers;
  }

  get headersDistinct(): Headers {
    return group(this.rawHeaders);
  }

  get connection(): Socket {
    return this.socket;
  }

  set connection(socket: Socket) {
    this.socket = socket;
  }

  setTimeout(milliseconds: number, onTimeout?: () => void): this {
    if (onTimeout) this.on('timeout', onTimeout);
    this.socket.setTimeout(milliseconds);
    return this;
  }

  _setTrailers(raw: string[]): void {
    this.rawTrailers = raw;
    this.trailers = merge(raw);
  }

  /** Throws the body away, so that the connection can go on to the next message. */
  _dump(): void {
    this._dumped = true;
    this.removeAllListeners('data').resume();
  }

  override _read(): void {
    this._consuming = true;
    if (this.socket?.readable && !this.upgrade) this.socket.resume?.();
  }

  override _destroy(error: Error | null, done: Callback): void {
    if (!this.readableEnded || !this.complete) {
      this.aborted = true;
      this.emit('aborted');
      if (this.socket && !this.socket.destroyed) this.socket.destroy?.(error ?? undefined);
    }
    process.nextTick(() => done(this.listenerCount('error') > 0 ? error : null));
  }
}
