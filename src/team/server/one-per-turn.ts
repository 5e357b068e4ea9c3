import type { RequestListener } from 'node:http';

/**
 * Starts one request in each turn of the event loop. Node accepts one connection a turn, and
 * SQLite never yields, so a busy server would otherwise leave newcomers waiting for minutes.
 */
export function onePerTurn(listener: RequestListener): RequestListener {
  const waiting: Parameters<RequestListener>[] = [];
  function startNext(): void {
    const next = waiting.shift();
    if (waiting.length > 0) setImmediate(startNext);
    if (next) listener(...next);
  }
  return (...exchange) => {
    if (waiting.push(exchange) === 1) setImmediate(startNext);
  };
}
