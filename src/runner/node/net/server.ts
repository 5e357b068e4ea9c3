import EventEmitter from 'node:events';
import host from 'redgreen:host';
import { nodeError } from '../support/errors.ts';
import { takeCallback, type Callback } from '../support/functions.ts';
import { adopting } from '../support/old-style-class.ts';
import { addressOf, isIPv4, isLoopback, resolveHost, type Address } from './addresses.ts';
import { readEndpoint } from './dial.ts';
import { freePort, listeners } from './ports.ts';
import { Socket } from './socket.ts';
import { hostNotFound, systemError, toPort } from './system-errors.ts';
import type { Wire } from './wire.ts';

const open = new Set<Server>();
host.onDispose(() => {
  for (const server of open) server._unbind();
});

export class Server extends adopting(EventEmitter) {
  allowHalfOpen: boolean;
  declare maxConnections: number | undefined;
  declare _secure: boolean | undefined;
  private _sockets = new Set<Socket>();
  private _bound: Address | string | null = null;
  private _attempt = 0;

  constructor(...args: unknown[]) {
    super();
    const onConnection = takeCallback(args);
    this.allowHalfOpen = Boolean((args[0] as Partial<Server> | undefined)?.allowHalfOpen);
    if (onConnection) this.on('connection', onConnection);
  }

  listen(...args: unknown[]): this {
    if (this._bound) {
      const message = 'Listen method has been called more than once without closing.';
      throw nodeError(Error, 'ERR_SERVER_ALREADY_LISTEN', message);
    }
    const [{ port, host: name, path, signal }, onListening] = readEndpoint(args);
    const key = path ?? toPort('options.port', port ?? 0);
    if (onListening) this.once('listening', onListening);
    signal?.addEventListener('abort', () => this.close());
    const attempt = ++this._attempt;
    // Node looks a host up first, so `address()` is null until then.
    if (name) process.nextTick(() => attempt === this._attempt && this._bind(key, name));
    else this._bind(key, '::');
    return this;
  }

  private _bind(wanted: number | string, name: string): void {
    const address = resolveHost(name);
    const key = wanted || freePort();
    const place = typeof key === 'string' ? key : `${address}:${key}`;
    const fail = (error: Error): void => process.nextTick(() => this.emit('error', error));
    if (!address) return fail(hostNotFound(name));
    const fields = { address, port: key };
    if (!isLoopback(address)) {
      return fail(
        systemError('listen', 'EADDRNOTAVAIL', `: address not available ${place}`, fields),
      );
    }
    if (listeners.has(key)) {
      return fail(systemError('listen', 'EADDRINUSE', `: address already in use ${place}`, fields));
    }
    listeners.set(key, { address, secure: Boolean(this._secure), accept: this._accept.bind(this) });
    open.add(this);
    this._bound = typeof key === 'string' ? key : addressOf(address, key);
    process.nextTick(() => this._bound && this.emit('listening'));
  }

  private _accept(client: Wire, from: Address, to: Address): void {
    const dualStack = (this._bound as Address).address === '::';
    const seen = (end: Address): Address =>
      dualStack && isIPv4(end.address) ? addressOf(`::ffff:${end.address}`, end.port) : end;
    const socket = new Socket({ allowHalfOpen: this.allowHalfOpen });
    client.peer = socket._attach(seen(to), seen(from));
    client.peer.peer = client;
    if (this._sockets.size >= (this.maxConnections ?? Infinity)) {
      socket.destroy();
      return void this.emit('drop');
    }
    socket.server = this;
    this._sockets.add(socket);
    this.emit('connection', socket);
  }

  _forget(socket: Socket): void {
    if (this._sockets.delete(socket)) this._closeIfDrained();
  }

  _unbind(): void {
    if (this._bound)
      listeners.delete(typeof this._bound === 'string' ? this._bound : this._bound.port);
    this._bound = null;
    open.delete(this);
  }

  private _closeIfDrained(): void {
    if (!this._bound && this._sockets.size === 0) process.nextTick(() => this.emit('close'));
  }

  close(done?: Callback): this {
    this._attempt++;
    if (typeof done === 'function') {
      const stopped = (): void =>
        done(nodeError(Error, 'ERR_SERVER_NOT_RUNNING', 'Server is not running.'));
      this.once('close', this._bound ? done : stopped);
    }
    this._unbind();
    this._closeIfDrained();
    return this;
  }

  address(): Address | string | null {
    return typeof this._bound === 'object' && this._bound ? { ...this._bound } : this._bound;
  }

  get listening(): boolean {
    return this._bound !== null;
  }

  getConnections(done: Callback<number>): this {
    process.nextTick(done, null, this._sockets.size);
    return this;
  }

  ref(): this {
    return this;
  }

  unref(): this {
    return this;
  }
}
