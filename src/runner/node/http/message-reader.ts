import common from '_http_common';
import type { Socket } from 'node:net';
import { IncomingMessage } from './incoming-message.ts';

const { HTTPParser, methods } = common;

/** What the parser does after a message's head. */
export const NEXT = { body: 0, noBody: 1, upgrade: 2 };

export interface MessageReader {
  /** Returns the bytes that follow an upgrade, or the error in the input. */
  read(chunk: Buffer): Buffer | Error;
  /** Call at the end of input. Returns an error if it came in the middle of a message. */
  finish(): Error | undefined;
}

function parseError(cause: Error & { code?: string }): Error {
  const overflow = cause.message.includes('header size');
  const code = overflow ? 'HPE_HEADER_OVERFLOW' : (cause.code ?? 'HPE_INVALID_EOF_STATE');
  return Object.assign(new Error(overflow ? 'Parse Error: Header overflow' : 'Parse Error'), {
    code,
  });
}

/** Turns a socket's bytes into messages. `onHead` returns one of `NEXT`. */
export function readMessages(
  kind: 'REQUEST' | 'RESPONSE',
  socket: Socket,
  onHead: (message: IncomingMessage, keepAlive: boolean) => number,
  Message = IncomingMessage,
): MessageReader {
  const parser = new HTTPParser(kind);
  let message: IncomingMessage;

  parser[HTTPParser.kOnHeadersComplete] = (
    ...[major, minor, headers, method, url, status, statusMessage, upgrade, keepAlive]: [
      number,
      number,
      string[],
      number,
      string,
      number,
      string,
      boolean,
      boolean,
    ]
  ) => {
    message = new Message(socket);
    Object.assign(
      message,
      { httpVersionMajor: major, httpVersionMinor: minor, httpVersion: `${major}.${minor}` },
      { rawHeaders: headers, upgrade },
      kind === 'REQUEST' ? { method: methods[method], url } : { statusCode: status, statusMessage },
    );
    return onHead(message, keepAlive);
  };
  parser[HTTPParser.kOnHeaders] = (trailers: string[]) => message._setTrailers(trailers);
  parser[HTTPParser.kOnBody] = (chunk: Buffer) => {
    if (!message._dumped && !message.push(chunk)) socket.pause();
  };
  parser[HTTPParser.kOnMessageComplete] = () => {
    message.complete = true;
    message.push(null);
    if (!message.upgrade) socket.resume();
  };

  return {
    read(chunk) {
      const used = parser.execute(chunk);
      return used instanceof Error ? parseError(used) : chunk.subarray(used);
    },
    finish() {
      const error = parser.finish();
      return error && parseError(error);
    },
  };
}
