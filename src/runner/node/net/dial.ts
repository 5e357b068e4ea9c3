import { takeCallback, type AnyFunction } from '../support/functions.ts';
import { addressOf, isLoopback, resolveHost, type Address } from './addresses.ts';
import { findListener, freePort, listeners, type Listener } from './ports.ts';
import { hostNotFound, systemError } from './system-errors.ts';

export interface Endpoint {
  port?: number | string;
  host?: string | null;
  path?: string | null;
  timeout?: number;
  signal?: AbortSignal;
}

/** Reads `(options)`, `(path)` and `(port, host)`, each with an optional callback. */
export function readEndpoint([...args]: unknown[]): [Endpoint, AnyFunction | undefined] {
  const callback = takeCallback(args);
  const [first, second] = args;
  if (typeof first === 'object' && first) return [first, callback];
  if (typeof first === 'string' && !(Number(first) >= 0)) return [{ path: first }, callback];
  return [{ port: first as number, ...(typeof second === 'string' && { host: second }) }, callback];
}

export interface Route {
  listener: Listener;
  local: Address;
  remote: Address;
}

export function dial({ port, host, path }: Endpoint): Route | Error {
  if (path) {
    const listener = listeners.get(path);
    if (!listener) return systemError('connect', 'ENOENT', ` ${path}`, { address: path });
    return { listener, local: {} as Address, remote: {} as Address };
  }
  const name = host || 'localhost';
  const found = resolveHost(name);
  if (!found) return hostNotFound(name);
  const fields = { address: found, port: Number(port) };
  if (!isLoopback(found)) {
    return systemError('connect', 'ENETUNREACH', ` ${found}:${port} - Local (0.0.0.0:0)`, fields);
  }
  const aliases: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };
  for (const address of found === name ? [aliases[found] ?? found] : [found, '::1']) {
    const listener = findListener(address, fields.port);
    if (listener) {
      return {
        listener,
        local: addressOf(address, freePort()),
        remote: addressOf(address, fields.port),
      };
    }
  }
  return systemError('connect', 'ECONNREFUSED', ` ${found}:${port}`, fields);
}
