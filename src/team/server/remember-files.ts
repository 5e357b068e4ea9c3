import type { MiddlewareHandler } from 'hono';
import { isImmutable } from '../../site/offline/release.ts';
import { pathFromBase, type Env } from './context.ts';

const MOST_BYTES = 24 * 2 ** 20;
/** Counted for each entry beside its body, so that the limit also bounds how many there are. */
const ENTRY_BYTES = 1024;
const HEADERS = ['Content-Type', 'Content-Encoding', 'Vary'];

interface Remembered {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** Reads and compresses a file that is named after its content once, not for each visitor. */
export function rememberFiles(): MiddlewareHandler<Env> {
  const files = new Map<string, Remembered>();
  let bytes = 0;
  return async (c, next) => {
    const file = pathFromBase(c);
    if (!isImmutable(file) || c.req.method !== 'GET' || c.req.header('Range')) return next();
    const key = JSON.stringify([file, c.req.header('Accept-Encoding')]);
    const known = files.get(key);
    if (known) return c.body(known.body, 200, known.headers);

    await next();
    if (c.res.status !== 200) return;
    const body = new Uint8Array(await c.res.arrayBuffer());
    const headers: Remembered['headers'] = {};
    for (const name of HEADERS) {
      const value = c.res.headers.get(name);
      if (value) headers[name] = value;
    }
    if (bytes > MOST_BYTES) {
      files.clear();
      bytes = 0;
    }
    files.set(key, { body, headers });
    bytes += ENTRY_BYTES + key.length + body.length;
    c.res = new Response(body, c.res);
  };
}
