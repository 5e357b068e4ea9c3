import { connectionReset } from '../net/system-errors.ts';
import type { ClientRequest } from './client-request.ts';
import type { IncomingMessage } from './incoming-message.ts';
import { NEXT, readMessages, type MessageReader } from './message-reader.ts';
import type { HttpSocket } from './outgoing-message.ts';

/** One request's use of a socket, from the first byte sent until the socket is handed on. */
export class ClientExchange {
  private readonly request: ClientRequest;
  private readonly socket: HttpSocket;
  private readonly reader: MessageReader;
  private readonly listeners = {
    data: (chunk: Buffer) => this.onData(chunk),
    end: () => this.onEnd(),
    close: () => this.onClose(),
    error: (error: Error) => this.fail(error),
    timeout: () => this.onTimeout(),
    drain: () => this.request._drained(),
  };

  constructor(request: ClientRequest, socket: HttpSocket) {
    this.request = request;
    this.socket = socket;
    this.reader = readMessages('RESPONSE', socket, this.onResponse.bind(this));
  }

  start(): void {
    const { request, socket } = this;
    request.socket = socket;
    socket._httpMessage = request;
    for (const [name, listener] of Object.entries(this.listeners)) socket.on(name, listener);
    if (request.timeout !== undefined) socket.setTimeout(request.timeout);
    request.emit('socket', socket);
    request._flush();
  }

  private release(): void {
    for (const [name, listener] of Object.entries(this.listeners)) this.socket.off(name, listener);
  }

  private fail(error: Error): void {
    if (this.socket._hadError) return;
    this.socket._hadError = true;
    this.request.emit('error', error);
  }

  private onData(chunk: Buffer): void {
    const { request, socket } = this;
    const rest = this.reader.read(chunk);
    if (rest instanceof Error) {
      socket.destroy();
      return this.fail(rest);
    }
    if (!request.res?.upgrade) return;
    const event = request.method === 'CONNECT' ? 'connect' : 'upgrade';
    if (request.listenerCount(event) === 0) return void socket.destroy();
    this.release();
    socket.emit('agentRemove');
    socket._httpMessage = null;
    Reflect.set(socket, 'readableFlowing', null);
    request.emit(event, request.res, socket, rest);
    request._emitClose();
  }

  private onResponse(response: IncomingMessage, keepAlive: boolean): number {
    const { request } = this;
    const status = Number(response.statusCode);
    response.upgrade ||= request.method === 'CONNECT';
    if (status < 200 && status !== 101) {
      if (status === 100) request.emit('continue');
      const { statusCode, statusMessage, httpVersion, headers, rawHeaders } = response;
      request.emit('information', { statusCode, statusMessage, httpVersion, headers, rawHeaders });
      return NEXT.noBody;
    }
    request.res = response;
    if (response.upgrade) return NEXT.upgrade;
    response.req = request;
    request.shouldKeepAlive &&= keepAlive;
    response.on('end', () => this.onResponseEnd());
    if (request.aborted || !request.emit('response', response)) response._dump();
    return request.method === 'HEAD' || status === 304 ? NEXT.noBody : NEXT.body;
  }

  private onResponseEnd(): void {
    const { request, socket } = this;
    if (!request.shouldKeepAlive) {
      if (socket.writable) socket.destroySoon();
    } else if (!request.writableFinished) request.once('finish', () => this.onResponseEnd());
    else if (!socket.destroyed) {
      this.release();
      request.destroyed = true;
      // The response is done with the socket, and must not destroy it under the next request.
      if (request.res) Reflect.set(request.res, 'socket', null);
      process.nextTick(() => {
        request._emitClose();
        socket.emit('free');
      });
    }
  }

  private onTimeout(): void {
    this.request.emit('timeout');
    this.request.res?.emit('timeout');
  }

  private hangUpIfUnanswered(): void {
    if (!this.request.res && !this.socket._hadError) this.fail(connectionReset('socket hang up'));
  }

  private onEnd(): void {
    this.hangUpIfUnanswered();
    this.reader.finish();
    this.socket.destroy();
  }

  private onClose(): void {
    const { request } = this;
    request.destroyed = true;
    if (request.res?.readable && !request.res.complete)
      request.res.destroy(connectionReset('aborted'));
    this.hangUpIfUnanswered();
    request._emitClose();
  }
}
