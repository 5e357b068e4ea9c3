import EventEmitter from 'node:events';
import net from 'node:net';
import type { Callback } from '../support/functions.ts';
import { adopting } from '../support/old-style-class.ts';
import type { ClientRequest } from './client-request.ts';
import type { HttpSocket } from './outgoing-message.ts';
import type { RequestOptions } from './request-options.ts';

export type AgentOptions = RequestOptions & { keepAlive?: boolean; maxSockets?: number };
type Pools<Item> = Record<string, Item[]>;

function take<Item>(pools: Pools<Item>, name: string, item = pools[name]?.[0]): Item | undefined {
  const rest = pools[name]?.filter((each) => each !== item) ?? [];
  if (rest.length > 0) pools[name] = rest;
  else Reflect.deleteProperty(pools, name);
  return item;
}

export class Agent extends adopting(EventEmitter) {
  static defaultMaxSockets = Infinity;
  defaultPort = 80;
  protocol = 'http:';
  options: AgentOptions;
  keepAlive: boolean;
  maxSockets: number;
  requests: Pools<[ClientRequest, RequestOptions]> = Object.create(null);
  sockets: Pools<HttpSocket> = Object.create(null);
  freeSockets: Pools<HttpSocket> = Object.create(null);

  constructor(options: AgentOptions = {}) {
    super();
    // To `net`, a path would mean a Unix socket.
    this.options = { ...options, path: null };
    this.keepAlive = options.keepAlive ?? false;
    this.maxSockets = options.maxSockets || Agent.defaultMaxSockets;
  }

  createConnection(options: RequestOptions, done?: Callback<HttpSocket>): HttpSocket | undefined {
    return net.createConnection(options as net.NetConnectOpts, done);
  }

  getName({ host, port, socketPath }: RequestOptions = {}): string {
    return `${host || 'localhost'}:${port ?? ''}:${socketPath ? `:${socketPath}` : ''}`;
  }

  addRequest(request: ClientRequest, given: RequestOptions): void {
    const options = { ...given, ...this.options, path: given.socketPath ?? null };
    const name = this.getName(options);
    const free = this.freeSockets[name]?.findLast((socket) => socket.writable);
    if (free) {
      take(this.freeSockets, name, free);
      request.reusedSocket = true;
      this._lend(name, free, request);
    } else if ((this.sockets[name]?.length ?? 0) < this.maxSockets)
      this._open(name, request, options);
    else (this.requests[name] ??= []).push([request, options]);
  }

  private _lend(name: string, socket: HttpSocket, request: ClientRequest): void {
    (this.sockets[name] ??= []).push(socket);
    request.onSocket(socket);
  }

  private _open(name: string, request: ClientRequest, options: RequestOptions): void {
    let settled = false;
    const opened: Callback<HttpSocket> = (error, socket) => {
      if (settled) return;
      settled = true;
      if (!socket) return request.onSocket(undefined, error ?? undefined);
      this._watch(name, socket);
      this._lend(name, socket, request);
    };
    const socket = this.createConnection(options, opened);
    if (socket) opened(null, socket);
  }

  private _watch(name: string, socket: HttpSocket): void {
    const forget = (): void => {
      take(this.sockets, name, socket);
      take(this.freeSockets, name, socket);
      const waiting = take(this.requests, name);
      if (waiting) this.addRequest(...waiting);
    };
    const dropIfFree = (): unknown => this.freeSockets[name]?.includes(socket) && socket.destroy();
    socket.on('close', forget).on('timeout', dropIfFree).on('error', dropIfFree);
    socket.once('agentRemove', () => {
      socket.off('close', forget).off('timeout', dropIfFree).off('error', dropIfFree);
      forget();
    });
    socket.on('free', () => {
      if (!socket.writable || !(this.keepAlive || this.requests[name]))
        return void socket.destroy();
      take(this.sockets, name, socket);
      socket._httpMessage = null;
      socket.setTimeout(this.options.timeout ?? 0);
      const [waiting] = take(this.requests, name) ?? [];
      if (waiting) this._lend(name, socket, waiting);
      else (this.freeSockets[name] ??= []).push(socket);
    });
  }

  destroy(): void {
    const pools = [...Object.values(this.freeSockets), ...Object.values(this.sockets)];
    for (const socket of pools.flat()) socket.destroy();
  }
}
