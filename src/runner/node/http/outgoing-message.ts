import type { Socket } from 'node:net';
import { invalidType, nodeError } from '../support/errors.ts';
import { takeCallback, type Callback } from '../support/functions.ts';
import { composeHead, headerLines } from './head.ts';
import { HeaderStore, listHeaders, type HeaderList, type HeaderSource } from './header-store.ts';

export type HttpSocket = Socket & { _httpMessage?: OutgoingMessage | null; _hadError?: boolean };
type Chunk = string | Uint8Array;
type Output = [data: Chunk, encoding: BufferEncoding | undefined, done: Callback | undefined];

const HIGH_WATER_MARK = 64 * 1024;

/** Members keep Node's own names, underscores and all, because libraries reach for them. */
export class OutgoingMessage extends HeaderStore {
  writable = true;
  destroyed = false;
  finished = false;
  chunkedEncoding = false;
  shouldKeepAlive = true;
  useChunkedEncodingByDefault = true;
  writableNeedDrain = false;
  socket: HttpSocket | null = null;
  outputData: Output[] = [];
  outputSize = 0;
  errored: Error | null = null;
  _last = false;
  _hasBody = true;
  _headerSent = false;
  _closed = false;
  _contentLength: number | null = null;
  _trailer = '';
  _keepAliveTimeout = 0;

  get connection(): HttpSocket | null {
    return this.socket;
  }

  set connection(socket: HttpSocket | null) {
    this.socket = socket;
  }

  get closed(): boolean {
    return this._closed;
  }

  get writableEnded(): boolean {
    return this.finished;
  }

  get writableFinished(): boolean {
    return this.finished && this.writableLength === 0;
  }

  get writableLength(): number {
    return this.outputSize + (this.socket?.writableLength ?? 0);
  }

  get writableHighWaterMark(): number {
    return HIGH_WATER_MARK;
  }

  _implicitHeader(): void {
    throw nodeError(
      Error,
      'ERR_METHOD_NOT_IMPLEMENTED',
      'The _implicitHeader() method is not implemented',
    );
  }

  _storeHeader(firstLine: string, headers: HeaderList = [...this._fields.values()]): void {
    this._header = composeHead(this, firstLine, headers);
  }

  /** Sends the head first, if it has not gone yet. */
  _send(data: Chunk, encoding?: BufferEncoding, done?: Callback): boolean {
    if (!this._headerSent && this._header !== null) {
      this._headerSent = true;
      if (data === '') return this._writeRaw(this._header, 'latin1', done);
      this._writeRaw(this._header, 'latin1');
    }
    return this._writeRaw(data, encoding, done);
  }

  _writeRaw(data: Chunk, encoding?: BufferEncoding, done?: Callback): boolean {
    const { socket } = this;
    if (socket?.destroyed) return false;
    if (socket?._httpMessage === this && socket.writable) {
      this._flushOutput(socket);
      return socket.write(data, encoding, done);
    }
    this.outputData.push([data, encoding, done]);
    this.outputSize += data.length;
    return this.outputSize < HIGH_WATER_MARK;
  }

  _flushOutput(socket: HttpSocket): void {
    this.outputSize = 0;
    for (const output of this.outputData.splice(0)) socket.write(...output);
  }

  /** Sends what was written before there was a socket. */
  _flush(): void {
    if (!this.socket?.writable) return;
    this._flushOutput(this.socket);
    if (this.finished) this.emit('prefinish');
    else if (!this.socket.writableNeedDrain) this._drained();
  }

  _drained(): void {
    if (!this.writableNeedDrain || this.finished) return;
    this.writableNeedDrain = false;
    this.emit('drain');
  }

  _emitClose(): void {
    if (this._closed) return;
    this.destroyed = this._closed = true;
    this.emit('close');
  }

  private _writeBody(
    chunk: Chunk,
    encoding: unknown,
    done: Callback | undefined,
    isLast: boolean,
  ): boolean {
    if (chunk === null)
      throw nodeError(TypeError, 'ERR_STREAM_NULL_VALUES', 'May not write null values to stream');
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
      throw invalidType('chunk', 'of type string or an instance of Buffer or Uint8Array', chunk);
    }
    if (this.finished || this.destroyed) return this._refuseWrite(done);
    const bytes =
      typeof chunk === 'string' ? Buffer.from(chunk, encoding as BufferEncoding) : chunk;
    if (!this._header) {
      if (isLast) this._contentLength = bytes.length;
      this._implicitHeader();
    }
    if (!this._hasBody) {
      if (done) process.nextTick(done);
      return true;
    }
    if (!this.chunkedEncoding || bytes.length === 0) return this._send(bytes, undefined, done);
    this._send(`${bytes.length.toString(16)}\r\n`, 'latin1');
    this._send(bytes);
    return this._send('\r\n', 'latin1', done);
  }

  private _refuseWrite(done?: Callback): false {
    const error = this.finished
      ? nodeError(Error, 'ERR_STREAM_WRITE_AFTER_END', 'write after end')
      : nodeError(Error, 'ERR_STREAM_DESTROYED', 'Cannot call write after a stream was destroyed');
    const silent = this.destroyed;
    process.nextTick(() => {
      done?.(error);
      if (!silent && !this._closed) this.emit('error', error);
    });
    return false;
  }

  write(chunk: Chunk, ...rest: unknown[]): boolean {
    const done = takeCallback(rest);
    const hasRoom = this._writeBody(chunk, rest[0], done, false);
    if (!hasRoom) this.writableNeedDrain = true;
    return hasRoom;
  }

  end(...args: unknown[]): this {
    const done = takeCallback(args);
    const [chunk, encoding] = args;
    if (this.finished) {
      if (chunk) this._refuseWrite(done);
      else if (done && !this.writableFinished) this.on('finish', done);
      else
        done?.(
          nodeError(
            Error,
            'ERR_STREAM_ALREADY_FINISHED',
            'Cannot call end after a stream was finished',
          ),
        );
      return this;
    }
    if (chunk) this._writeBody(chunk as Chunk, encoding, undefined, true);
    else if (!this._header) {
      this._contentLength = 0;
      this._implicitHeader();
    }
    if (done) this.once('finish', done);
    const finish = (): void => void (this.socket?._hadError || this.emit('finish'));
    if (this.chunkedEncoding) this._send(`0\r\n${this._trailer}\r\n`, 'latin1', finish);
    else if (!this._headerSent || this.writableLength || chunk) this._send('', 'latin1', finish);
    else process.nextTick(finish);
    this.finished = true;
    if (this.outputData.length === 0 && this.socket?._httpMessage === this) this.emit('prefinish');
    return this;
  }

  flushHeaders(): void {
    if (!this._header) this._implicitHeader();
    this._send('');
  }

  addTrailers(trailers: HeaderSource): void {
    this._trailer = headerLines(listHeaders(trailers)).join('');
  }

  _withSocket(act: (socket: HttpSocket) => void): void {
    if (this.socket) act(this.socket);
    else this.once('socket', act);
  }

  setTimeout(milliseconds: number, onTimeout?: () => void): this {
    if (onTimeout) this.on('timeout', onTimeout);
    this._withSocket((socket) => socket.setTimeout(milliseconds));
    return this;
  }

  destroy(error?: Error): this {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.errored = error ?? null;
    this._withSocket((socket) => socket.destroy(error));
    return this;
  }

  cork(): void {
    this.socket?.cork();
  }

  uncork(): void {
    this.socket?.uncork();
  }
}
