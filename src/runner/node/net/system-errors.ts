import { nodeError } from '../support/errors.ts';

const ERRNO = {
  ENOENT: -2,
  EPIPE: -32,
  EPROTO: -71,
  EADDRINUSE: -98,
  EADDRNOTAVAIL: -99,
  ENETUNREACH: -101,
  ECONNRESET: -104,
  ECONNREFUSED: -111,
  ENOTFOUND: -3008,
};

export function systemError(
  syscall: string,
  code: keyof typeof ERRNO,
  detail = '',
  fields = {},
): Error {
  const error = new Error(`${syscall} ${code}${detail}`);
  return Object.assign(error, { errno: ERRNO[code], code, syscall, ...fields });
}

export const hostNotFound = (hostname: string, syscall = 'getaddrinfo'): Error =>
  systemError(syscall, 'ENOTFOUND', ` ${hostname}`, { hostname });

export const connectionReset = (message: string): Error =>
  Object.assign(new Error(message), { code: 'ECONNRESET' });

export function toPort(name: string, value: unknown): number {
  const port = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof port === 'number' && Number.isInteger(port) && port >= 0 && port < 65536) return port;
  const shown = typeof value === 'string' ? `'${value}'` : String(value);
  const message = `${name} should be >= 0 and < 65536. Received type ${typeof value} (${shown}).`;
  throw nodeError(RangeError, 'ERR_SOCKET_BAD_PORT', message);
}
