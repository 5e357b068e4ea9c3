import { connectionReset } from '../net/system-errors.ts';
import type { IncomingMessage } from './incoming-message.ts';
import { NEXT, readMessages, type MessageReader } from './message-reader.ts';
import type { HttpSocket } from './outgoing-message.ts';
import type { ServerResponse } from './server-response.ts';
import type { Server } from './server.ts';
import { STATUS_CODES } from './vocabulary.ts';

/** Node holds an idle connection a little longer than it says, so that the client closes first. */
const KEEP_ALIVE_GRACE = 1000;

/** Serves the requests of one connection, answering them in the order they came. */
export class ServerConnection {
  readonly socket: HttpSocket;
  private readonly server: Server;
  private readonly reader: MessageReader;
  private readonly pending: ServerResponse[] = [];
  private upgrading: IncomingMessage | undefined;
  private served = false;
  private readonly listeners = {
    data: (chunk: Buffer) => this.onData(chunk),
    end: () => this.onEnd(),
    close: () => this.onClose(),
    error: (error: Error) => this.onError(error),
    timeout: () => this.onTimeout(),
    drain: () => this.socket._httpMessage?._drained(),
  };

  constructor(server: Server, socket: HttpSocket) {
    this.server = server;
    this.socket = socket;
    this.reader = readMessages('REQUEST', socket, this.onRequest.bind(this), server._Request);
    for (const [name, listener] of Object.entries(this.listeners)) socket.on(name, listener);
    if (server.timeout) socket.setTimeout(server.timeout);
    server._httpConnections.add(this);
  }

  get idle(): boolean {
    return (
      this.served && this.pending.every((response) => response.finished && response.req.complete)
    );
  }

  private onData(chunk: Buffer): void {
    const rest = this.reader.read(chunk);
    if (rest instanceof Error) return this.onError(rest);
    if (!this.upgrading) return;
    for (const [name, listener] of Object.entries(this.listeners)) this.socket.off(name, listener);
    this.server._httpConnections.delete(this);
    Reflect.set(this.socket, 'readableFlowing', null);
    const event = this.upgrading.method === 'CONNECT' ? 'connect' : 'upgrade';
    if (!this.server.emit(event, this.upgrading, this.socket, rest)) this.socket.destroy();
  }

  private onRequest(request: IncomingMessage, keepAlive: boolean): number {
    const { server, socket } = this;
    if (this.served) socket.setTimeout(server.timeout);
    request.upgrade &&= request.method === 'CONNECT' || server.listenerCount('upgrade') > 0;
    if (request.upgrade) {
      this.upgrading = request;
      return NEXT.upgrade;
    }
    const response = new server._Response(request);
    response.shouldKeepAlive = keepAlive;
    response._keepAliveTimeout = server.keepAliveTimeout;
    if (this.pending.push(response) === 1) response.assignSocket(socket);
    response.on('finish', () => this.onAnswered(response));
    this.dispatch(request, response);
    return NEXT.body;
  }

  private dispatch(request: IncomingMessage, response: ServerResponse): void {
    const { host, expect } = request.headers;
    if (request.httpVersion === '1.1' && host === undefined) {
      response.writeHead(400, ['Connection', 'close']).end();
    } else if (expect === undefined) this.server.emit('request', request, response);
    else if (!/\b100-continue\b/i.test(String(expect))) {
      if (!this.server.emit('checkExpectation', request, response)) response.writeHead(417).end();
    } else if (!this.server.emit('checkContinue', request, response)) {
      response.writeContinue();
      this.server.emit('request', request, response);
    }
  }

  private onAnswered(response: ServerResponse): void {
    const { server, socket } = this;
    this.served = true;
    this.pending.shift();
    if (!response.req._consuming) response.req._dump();
    response.detachSocket(socket);
    process.nextTick(() => response._emitClose());
    if (response._last) socket.destroySoon();
    else if (this.pending[0]) this.pending[0].assignSocket(socket);
    else if (server.keepAliveTimeout) socket.setTimeout(server.keepAliveTimeout + KEEP_ALIVE_GRACE);
  }

  private onEnd(): void {
    const error = this.reader.finish();
    if (error) this.onError(error);
    else this.socket.end();
  }

  private onClose(): void {
    this.server._httpConnections.delete(this);
    for (const { req } of this.pending.splice(0)) req.destroy(connectionReset('aborted'));
  }

  private onError(error: Error & { code?: string }): void {
    const { socket } = this;
    socket.off('error', this.listeners.error).on('error', () => undefined);
    if (this.server.emit('clientError', error, socket)) return;
    if (socket.writable && !socket._httpMessage?._headerSent) {
      const status = error.code === 'HPE_HEADER_OVERFLOW' ? 431 : 400;
      socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
    socket.destroy(error);
  }

  private onTimeout(): void {
    const [response] = this.pending;
    const request = response?.req.complete ? undefined : response?.req;
    const audience: (NodeJS.EventEmitter | undefined)[] = [request, response, this.server];
    const heard = audience.map((each) => each?.emit('timeout', this.socket));
    if (!heard.includes(true)) this.socket.destroy();
  }
}
