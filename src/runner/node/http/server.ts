import net from 'node:net';
import { invalidType } from '../support/errors.ts';
import { takeCallback } from '../support/functions.ts';
import { adopting } from '../support/old-style-class.ts';
import { IncomingMessage } from './incoming-message.ts';
import { ServerConnection } from './server-connection.ts';
import { ServerResponse } from './server-response.ts';

interface Options {
  IncomingMessage?: typeof IncomingMessage;
  ServerResponse?: typeof ServerResponse;
  keepAliveTimeout?: number;
}

export class Server extends adopting(net.Server) {
  timeout = 0;
  requestTimeout = 300_000;
  headersTimeout = 60_000;
  keepAliveTimeout: number;
  _Request: typeof IncomingMessage;
  _Response: typeof ServerResponse;
  _httpConnections = new Set<ServerConnection>();

  constructor(...args: unknown[]) {
    super({ allowHalfOpen: true });
    const onRequest = takeCallback(args);
    const options: Options = args[0] ?? {};
    if (typeof options !== 'object') throw invalidType('options', 'of type object', options);
    this.keepAliveTimeout = options.keepAliveTimeout ?? 5000;
    this._Request = options.IncomingMessage ?? IncomingMessage;
    this._Response = options.ServerResponse ?? ServerResponse;
    if (onRequest) this.on('request', onRequest);
    this.on('connection', (socket) => new ServerConnection(this, socket));
  }

  override close(done?: (error?: Error) => void): this {
    this.closeIdleConnections();
    return super.close(done);
  }

  closeAllConnections(): void {
    for (const { socket } of this._httpConnections) socket.destroy();
  }

  closeIdleConnections(): void {
    for (const { idle, socket } of this._httpConnections) if (idle) socket.destroy();
  }

  setTimeout(milliseconds: number, onTimeout?: () => void): this {
    this.timeout = milliseconds;
    if (onTimeout) this.on('timeout', onTimeout);
    return this;
  }
}
