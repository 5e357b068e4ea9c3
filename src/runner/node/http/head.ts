import { validateHeaderValue, validateToken, type HeaderList } from './header-store.ts';
import type { OutgoingMessage } from './outgoing-message.ts';

export function headerLines(headers: HeaderList): string[] {
  return headers.flatMap(([name, value]) => {
    validateToken(name);
    validateHeaderValue(name, value);
    const values = [value].flat();
    return (name.toLowerCase() === 'cookie' ? [values.join('; ')] : values).map(
      (each) => `${name}: ${each}\r\n`,
    );
  });
}

function connectionLines(message: OutgoingMessage, given: Map<string, string>): string[] {
  const connection = given.get('connection');
  if (connection !== undefined) {
    if (/\bclose\b/i.test(connection)) message._last = true;
    else message.shouldKeepAlive = true;
    return [];
  }
  if (message._removed.has('connection')) {
    message._last = !message.shouldKeepAlive;
    return [];
  }
  const delimited =
    given.has('content-length') || message.useChunkedEncodingByDefault || 'agent' in message;
  if (!message.shouldKeepAlive || !delimited) {
    message._last = true;
    return ['Connection: close\r\n'];
  }
  const seconds = Math.floor(message._keepAliveTimeout / 1000);
  const hint =
    message._keepAliveTimeout && !given.has('keep-alive')
      ? `Keep-Alive: timeout=${seconds}\r\n`
      : '';
  return ['Connection: keep-alive\r\n', hint];
}

/** Says how the body's end is marked: by a length, by chunks, or by closing the connection. */
function framingLine(message: OutgoingMessage, given: Map<string, string>): string {
  message.chunkedEncoding =
    message._hasBody && /\bchunked\b/i.test(given.get('transfer-encoding') ?? '');
  if (given.has('content-length') || given.has('transfer-encoding') || !message._hasBody) return '';
  if (message.useChunkedEncodingByDefault) {
    const { _contentLength: length, _removed: removed } = message;
    if (length !== null && !given.has('trailer') && !removed.has('content-length')) {
      return `Content-Length: ${length}\r\n`;
    }
    message.chunkedEncoding = !removed.has('transfer-encoding');
    if (message.chunkedEncoding) return 'Transfer-Encoding: chunked\r\n';
  }
  message._last = true;
  return '';
}

/** The text of a message's head, with the headers that Node adds. Settles the body's framing too. */
export function composeHead(
  message: OutgoingMessage,
  firstLine: string,
  headers: HeaderList,
): string {
  const lines = headerLines(headers);
  const given = new Map(headers.map(([name, value]) => [name.toLowerCase(), String(value)]));
  if (message.sendDate && !given.has('date') && !message._removed.has('date')) {
    lines.push(`Date: ${new Date().toUTCString()}\r\n`);
  }
  lines.push(...connectionLines(message, given), framingLine(message, given));
  return `${firstLine}\r\n${lines.join('')}\r\n`;
}
