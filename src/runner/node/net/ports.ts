import host from 'redgreen:host';
import type { Address } from './addresses.ts';
import type { Wire } from './wire.ts';

export interface Listener {
  address: string;
  secure: boolean;
  accept(client: Wire, from: Address, to: Address): void;
}

interface Ports {
  /** By port number, or by the path of a Unix socket. */
  listeners: Map<number | string, Listener>;
  last: number;
}

const EPHEMERAL = { first: 32768, count: 28000 };

if (!host.shared.has('ports')) {
  // A random start, so that no test can come to rely on the port that `listen(0)` gives.
  const last = Math.floor(Math.random() * EPHEMERAL.count);
  host.shared.set('ports', { listeners: new Map(), last } satisfies Ports);
}
const ports = host.shared.get('ports') as Ports;

export const { listeners } = ports;

export function freePort(): number {
  const port = EPHEMERAL.first + (++ports.last % EPHEMERAL.count);
  return listeners.has(port) ? freePort() : port;
}

export function findListener(address: string, port: number): Listener | undefined {
  const listener = listeners.get(port);
  const wildcards = address.includes(':') ? ['::'] : ['::', '0.0.0.0'];
  return listener && [address, ...wildcards].includes(listener.address) ? listener : undefined;
}
