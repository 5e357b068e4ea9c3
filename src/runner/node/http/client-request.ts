import net from 'node:net';
import { connectionReset } from '../net/system-errors.ts';
import { abortError, nodeError, requireType } from '../support/errors.ts';
import { Agent } from './agent.ts';
import { ClientExchange } from './client-exchange.ts';
import { listHeaders, validateToken } from './header-store.ts';
import type { IncomingMessage } from './incoming-message.ts';
import { OutgoingMessage, type HttpSocket } from './outgoing-message.ts';
import { readRequestArguments, type RequestOptions } from './request-options.ts';

export const defaults = { agent: new Agent({ keepAlive: true, timeout: 5000 }) };

const USUALLY_EMPTY = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE', 'CONNECT'];

function chooseAgent({
  agent,
  createConnection,
  _defaultAgent = defaults.agent,
}: RequestOptions): Agent | undefined {
  if (agent === false) return new (_defaultAgent.constructor as typeof Agent)();
  return agent ?? (createConnection ? undefined : _defaultAgent);
}

export class ClientRequest extends OutgoingMessage {
  agent: Agent | undefined;
  method: string;
  path: string;
  host: string;
  protocol: string;
  timeout: number | undefined;
  res: IncomingMessage | null = null;
  aborted = false;
  reusedSocket = false;

  constructor(...args: unknown[]) {
    super();
    const [options, onResponse] = readRequestArguments(args);
    const agent = (this.agent = chooseAgent(options));
    const usual = (options._defaultAgent ?? defaults.agent).protocol;
    const expected = agent?.protocol ?? usual;
    this.protocol = options.protocol || usual;
    this.path = options.path || '/';
    if (/[^\u0021-\u00ff]/.test(this.path)) {
      throw nodeError(
        TypeError,
        'ERR_UNESCAPED_CHARACTERS',
        'Request path contains unescaped characters',
      );
    }
    if (this.protocol !== expected) {
      const message = `Protocol "${this.protocol}" not supported. Expected "${expected}"`;
      throw nodeError(TypeError, 'ERR_INVALID_PROTOCOL', message);
    }
    const method = options.method || 'GET';
    requireType('options.method', method, 'string');
    validateToken(method, 'Method');
    this.method = method.toUpperCase();
    this.useChunkedEncodingByDefault = !USUALLY_EMPTY.includes(this.method);
    this.shouldKeepAlive = Boolean(agent && (agent.keepAlive || Number.isFinite(agent.maxSockets)));
    this.host = options.hostname || options.host || 'localhost';
    this.timeout = options.timeout;
    if (onResponse) this.once('response', onResponse);

    const defaultPort = options.defaultPort || agent?.defaultPort;
    const port = options.port || defaultPort || 80;
    this._setInitialHeaders(options, Number(port) === defaultPort ? '' : `:${port}`);
    const { signal, ...rest } = options;
    if (signal?.aborted) this.destroy(abortError(signal));
    signal?.addEventListener('abort', () => this.destroy(abortError(signal)), { once: true });
    this._connect({ ...rest, host: this.host, port });
  }

  private _setInitialHeaders(
    { headers, auth, setHost = true }: RequestOptions,
    portSuffix: string,
  ): void {
    if (Array.isArray(headers)) {
      return this._storeHeader(`${this.method} ${this.path} HTTP/1.1`, listHeaders(headers));
    }
    for (const [name, value] of listHeaders(headers)) this.setHeader(name, value);
    if (setHost && !this.getHeader('host')) {
      this.setHeader('Host', (net.isIPv6(this.host) ? `[${this.host}]` : this.host) + portSuffix);
    }
    if (auth && !this.getHeader('authorization')) {
      this.setHeader('Authorization', `Basic ${Buffer.from(auth).toString('base64')}`);
    }
    if (this.getHeader('expect')) this.flushHeaders();
  }

  private _connect(options: RequestOptions): void {
    if (this.agent) return this.agent.addRequest(this, options);
    const socket = options.createConnection?.(
      { ...options, path: options.socketPath },
      (error, later) => {
        if (!socket && (error || later)) this.onSocket(later, error ?? undefined);
      },
    );
    if (socket) this.onSocket(socket);
  }

  override _implicitHeader(): void {
    this._requireUnsent('render');
    this._storeHeader(`${this.method} ${this.path} HTTP/1.1`);
  }

  onSocket(socket: HttpSocket | undefined, error?: Error): void {
    process.nextTick(() => {
      if (socket && !this.destroyed) return new ClientExchange(this, socket).start();
      socket?.destroy();
      const failure = error ?? this.errored ?? (!this.aborted && connectionReset('socket hang up'));
      if (failure) this.emit('error', failure);
      this._emitClose();
    });
  }

  override destroy(error?: Error): this {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.errored = error ?? null;
    this.res?._dump?.();
    this.socket?.destroy(error);
    return this;
  }

  abort(): void {
    if (!this.aborted) process.nextTick(() => this.emit('abort'));
    this.aborted = true;
    this.destroy();
  }

  override setTimeout(milliseconds: number, onTimeout?: () => void): this {
    if (this.res?.readableEnded) return this;
    if (onTimeout) this.once('timeout', onTimeout);
    this._withSocket((socket) => {
      if (socket.connecting) socket.once('connect', () => socket.setTimeout(milliseconds));
      else socket.setTimeout(milliseconds);
    });
    return this;
  }

  setNoDelay(enable?: boolean): void {
    this._withSocket((socket) => socket.setNoDelay(enable));
  }

  setSocketKeepAlive(enable?: boolean, delay?: number): void {
    this._withSocket((socket) => socket.setKeepAlive(enable, delay));
  }
}
