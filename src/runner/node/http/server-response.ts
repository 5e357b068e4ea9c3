import { nodeError } from '../support/errors.ts';
import type { Callback } from '../support/functions.ts';
import { headerLines } from './head.ts';
import { hasInvalidCharacter, listHeaders, type HeaderSource } from './header-store.ts';
import type { IncomingMessage } from './incoming-message.ts';
import { OutgoingMessage, type HttpSocket } from './outgoing-message.ts';
import { STATUS_CODES } from './vocabulary.ts';

function onSocketClose(this: HttpSocket): void {
  this._httpMessage?._emitClose();
}

export class ServerResponse extends OutgoingMessage {
  declare statusCode: number;
  declare statusMessage: string | undefined;
  req: IncomingMessage;
  override sendDate = true;

  constructor(request: IncomingMessage) {
    super();
    this.req = request;
    if (request.method === 'HEAD') this._hasBody = false;
    if (Number(request.httpVersionMajor) < 1 || Number(request.httpVersionMinor) < 1) {
      this.useChunkedEncodingByDefault = this.shouldKeepAlive = false;
    }
  }

  assignSocket(socket: HttpSocket): void {
    socket._httpMessage = this;
    this.socket = socket.on('close', onSocketClose);
    this.emit('socket', socket);
    this._flush();
  }

  detachSocket(socket: HttpSocket): void {
    socket.removeListener('close', onSocketClose);
    socket._httpMessage = this.socket = null;
  }

  override _implicitHeader(): void {
    this.writeHead(this.statusCode);
  }

  writeHead(status: number, reason?: string | HeaderSource, headers?: HeaderSource): this {
    this._requireUnsent('write');
    const code = status | 0;
    if (code < 100 || code > 999) {
      throw nodeError(RangeError, 'ERR_HTTP_INVALID_STATUS_CODE', `Invalid status code: ${status}`);
    }
    if (typeof reason === 'string') this.statusMessage = reason;
    else this.statusMessage ||= STATUS_CODES[code] ?? 'unknown';
    if (hasInvalidCharacter(this.statusMessage)) {
      throw nodeError(TypeError, 'ERR_INVALID_CHAR', 'Invalid character in statusMessage');
    }
    this.statusCode = code;
    if (code === 204 || code === 304 || code < 200) this._hasBody = false;

    const given = listHeaders(typeof reason === 'string' ? headers : (headers ?? reason));
    // With no earlier `setHeader`, Node sends these without keeping them for `getHeader`.
    const merging = this._fields.size > 0;
    if (merging) {
      for (const [name] of given) this._fields.delete(name.toLowerCase());
      for (const [name, value] of given) this.appendHeader(name, value);
    }
    this._storeHeader(`HTTP/1.1 ${code} ${this.statusMessage}`, merging ? undefined : given);
    return this;
  }

  private _inform(status: number, headers: HeaderSource, done?: Callback): void {
    const lines = headerLines(listHeaders(headers)).join('');
    this._writeRaw(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines}\r\n`, 'latin1', done);
  }

  writeContinue(done?: Callback): void {
    this._inform(100, [], done);
  }

  writeProcessing(done?: Callback): void {
    this._inform(102, [], done);
  }

  writeEarlyHints(hints: HeaderSource, done?: Callback): void {
    this._inform(103, hints, done);
  }
}

ServerResponse.prototype.statusCode = 200;
