import { UsageError } from './errors.ts';

/** The port given by `--port`, or else by `PORT`. */
export function choosePort(option?: string): number {
  const port = option ?? (process.env.PORT || '4321');
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  const name = option === undefined ? 'PORT' : '--port';
  throw new UsageError(`${name} must be a number up to 65535, but is "${port}".`);
}
