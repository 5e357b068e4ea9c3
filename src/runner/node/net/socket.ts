import stream from 'node:stream';
import { nodeError, requireType } from '../support/errors.ts';
import type { Callback } from '../support/functions.ts';
import { adopting } from '../support/old-style-class.ts';
import type { Address } from './addresses.ts';
import { dial, readEndpoint, type Endpoint } from './dial.ts';
import { systemError, toPort } from './system-errors.ts';
import { Wire } from './wire.ts';

export class Socket extends adopting(stream.Duplex) {
  connecting = false;
  bytesRead = 0;
  bytesWritten = 0;
  declare timeout: number | undefined;
  declare server: unknown;
  declare _wire: Wire | undefined;
  /** Whether the server that answered speaks TLS. */
  declare _peerSecure: boolean;
  declare _undestroy: () => void;
  declare private _local: Address | undefined;
  declare private _remote: Address | undefined;
  declare private _idleTimer: NodeJS.Timeout | undefined;
  declare private _resetting: boolean;
  declare private _wroteToClosed: boolean;

  constructor({
    allowHalfOpen = false,
    signal,
  }: { allowHalfOpen?: boolean; signal?: AbortSignal } = {}) {
    super({ allowHalfOpen, signal, emitClose: false });
  }

  connect(...args: unknown[]): this {
    const [endpoint, onConnect] = readEndpoint(args);
    if (!endpoint.path) {
      if (endpoint.port === undefined) {
        const message = 'The "options" or "port" or "path" argument must be specified';
        throw nodeError(TypeError, 'ERR_MISSING_ARGS', message);
      }
      toPort('Port', endpoint.port);
    }
    if (this.destroyed) this._undestroy();
    if (onConnect) this.once('connect', onConnect);
    this.connecting = true;
    setImmediate(() => this.destroyed || this._dial(endpoint));
    return this;
  }

  private _dial(endpoint: Endpoint): void {
    const route = dial(endpoint);
    if (route instanceof Error) return void this.destroy(route);
    const wire = this._attach(route.local, route.remote);
    this._peerSecure = route.listener.secure;
    // Either end's listeners may throw, which must not keep the other end from hearing.
    setImmediate(() => {
      if (this.destroyed) return;
      this.connecting = false;
      this.emit('connect');
      this.emit('ready');
      wire.resume();
    });
    route.listener.accept(wire, route.local, route.remote);
  }

  _attach(local: Address, remote: Address): Wire {
    [this._local, this._remote] = [local, remote];
    return (this._wire = new Wire({
      data: (chunk) => {
        this.bytesRead += chunk.length;
        this._idleTimer?.refresh();
        return this.push(chunk) || this.readableLength < this.readableHighWaterMark;
      },
      end: () => {
        this.push(null);
        this.read(0);
      },
      reset: () => this.destroy(systemError('read', 'ECONNRESET')),
    }));
  }

  override _read(): void {
    this._wire?.resume();
  }

  override _write(chunk: Buffer, encoding: BufferEncoding, done: Callback): void {
    if (this.connecting) return void this.once('connect', () => this._write(chunk, encoding, done));
    if (!this._wire) return done(nodeError(Error, 'ERR_SOCKET_CLOSED', 'Socket is closed'));
    if (this._wire.peer?.closed && this.readableEnded && chunk.length > 0) {
      // TCP learns that the other end has gone only from the answer to a first write.
      if (this._wroteToClosed) return done(systemError('write', 'EPIPE'));
      setImmediate(() => (this._wroteToClosed = true));
    }
    this.bytesWritten += chunk.length;
    this._idleTimer?.refresh();
    this._wire.send(chunk, done);
  }

  override _final(done: Callback): void {
    if (this.connecting) return void this.once('connect', () => this._final(done));
    this._wire?.finish('end');
    done();
  }

  override _destroy(error: Error | null, done: Callback): void {
    this.connecting = false;
    clearTimeout(this._idleTimer);
    this._idleTimer = undefined;
    const wire = this._wire;
    this._wire = undefined;
    wire?.close(this._resetting ? 'reset' : 'end');
    done(error);
    if (wire) setImmediate(() => this.emit('close', Boolean(error)));
    else process.nextTick(() => this.emit('close', Boolean(error)));
    (this.server as { _forget?(socket: Socket): void } | undefined)?._forget?.(this);
  }

  destroySoon(): void {
    if (this.writable) this.end();
    if (this.writableFinished) this.destroy();
    else this.once('finish', this.destroy);
  }

  resetAndDestroy(): this {
    this._resetting = true;
    return this.destroy();
  }

  setTimeout(milliseconds: number, onTimeout?: () => void): this {
    if (this.destroyed) return this;
    requireType('msecs', milliseconds, 'number');
    this.timeout = milliseconds;
    clearTimeout(this._idleTimer);
    this._idleTimer =
      milliseconds > 0 ? setTimeout(() => this.emit('timeout'), milliseconds).unref() : undefined;
    if (onTimeout) this[milliseconds > 0 ? 'once' : 'removeListener']('timeout', onTimeout);
    return this;
  }

  address(): Partial<Address> {
    return { ...this._local };
  }

  get pending(): boolean {
    return !this._wire || this.connecting;
  }

  get bufferSize(): number {
    return this.writableLength;
  }

  get readyState(): string {
    if (this.connecting) return 'opening';
    if (this.readable) return this.writable ? 'open' : 'readOnly';
    return this.writable ? 'writeOnly' : 'closed';
  }
}

for (const end of ['local', 'remote']) {
  for (const part of ['Address', 'Family', 'Port']) {
    Object.defineProperty(Socket.prototype, end + part, {
      configurable: true,
      get() {
        return this[`_${end}`]?.[part.toLowerCase()];
      },
    });
  }
}

// These tune a kernel's sockets and an event loop's exit, so nothing here can show their effect.
for (const name of ['setNoDelay', 'setKeepAlive', 'ref', 'unref']) {
  Reflect.set(Socket.prototype, name, function (this: Socket) {
    return this;
  });
}
