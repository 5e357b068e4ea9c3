import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';
import { isInside } from '../course/problems.ts';
import { CommandError } from './errors.ts';

const COMPRESSIBLE = /^text\/|json|javascript|xml|wasm/;
/** Folders whose files change their address when they change. */
const IMMUTABLE = /^_(astro|runner)\//;

export interface StaticServerOptions {
  directory: string;
  /** The path that the site was built for, such as `/learn/`. */
  base?: string;
  /** Default: any free port. */
  port?: number;
  host?: string;
}

export interface StaticServer {
  /** The site's home page, ending in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a built site as a plain file host would. */
export async function startStaticServer(options: StaticServerOptions): Promise<StaticServer> {
  const { port = 0, host = '127.0.0.1' } = options;
  const base = path.posix.join('/', options.base ?? '', '/');
  const respond = createResponder(path.resolve(options.directory), base);
  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened on ${host} (${code})`;
      reject(new CommandError(`Port ${port} ${cause}. Set PORT to another one.`));
    });
    server.listen(port, host, resolve);
  });
  const name = host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function createResponder(
  root: string,
  base: string,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const compressed = new Map<string, { tag: string; body: Promise<Buffer> }>();

  const send = async (response: ServerResponse, status: number, name: string): Promise<boolean> => {
    const file = path.join(root, name);
    const stats = isInside(root, file) ? await stat(file).catch(() => undefined) : undefined;
    if (!stats?.isFile()) return false;

    const { headers } = response.req;
    const type = getMimeType(name) ?? 'application/octet-stream';
    const tag = `W/"${stats.size}-${stats.mtimeMs}"`;
    response.setHeader('Content-Type', type);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader(
      'Cache-Control',
      IMMUTABLE.test(name) ? 'max-age=31536000, immutable' : 'no-cache',
    );
    response.setHeader('Vary', 'Accept-Encoding');
    response.setHeader('ETag', tag);
    if (status === 200 && headers['if-none-match'] === tag) {
      response.writeHead(304).end();
      return true;
    }

    let body: Promise<Buffer> | undefined;
    if (
      COMPRESSIBLE.test(type) &&
      /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(headers['accept-encoding'] ?? '')
    ) {
      if (compressed.get(file)?.tag !== tag) {
        compressed.set(file, { tag, body: readFile(file).then(promisify(gzip)) });
      }
      body = compressed.get(file)?.body;
      response.setHeader('Content-Encoding', 'gzip');
    }
    const bytes = await (body ?? readFile(file));
    response.writeHead(status, { 'Content-Length': bytes.length }).end(bytes);
    return true;
  };

  return async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    const { pathname, search } = new URL(`http://host${request.url}`);
    const redirect = (to: string): void =>
      void response.writeHead(302, { Location: to + search }).end();
    if (pathname !== base && (pathname === '/' || `${pathname}/` === base)) return redirect(base);

    const name = pathname.startsWith(base) ? decode(pathname.slice(base.length)) : undefined;
    if (name !== undefined) {
      const isFolder = pathname.endsWith('/');
      if (await send(response, 200, isFolder ? `${name}index.html` : name)) return;
      const index = path.join(root, name, 'index.html');
      if (!isFolder && isInside(root, index) && (await stat(index).catch(() => false))) {
        return redirect(path.posix.join(pathname, '/'));
      }
    }
    if (await send(response, 404, '404.html')) return;
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  };
}

function decode(name: string): string | undefined {
  try {
    return decodeURIComponent(name);
  } catch {
    return undefined;
  }
}
