import util from 'node:util';
import { takeCallback, type AnyFunction } from '../support/functions.ts';
import { unavailable } from '../support/unavailable.ts';
import { withCallback } from '../support/with-callback.ts';
import { isIP, resolveHost } from './addresses.ts';
import { hostNotFound } from './system-errors.ts';

type Found = { address: string; family: number };

function find(name: string, options?: { all?: boolean }): Found | Found[] {
  const address = resolveHost(name);
  if (!address) throw hostNotFound(name);
  const found = { address, family: isIP(address) };
  return options?.all ? [found] : found;
}

const findLater = withCallback(find);
const promisedLookup = util.promisify(findLater);

function lookup(...args: unknown[]): void {
  const done = takeCallback(args) as AnyFunction;
  findLater(...args, (error: Error | null, found: Found | Found[]) => {
    if (error) done(error);
    else if (Array.isArray(found)) done(null, found);
    else done(null, found.address, found.family);
  });
}

const QUERIES = `resolve resolve4 resolve6 resolveAny resolveCname resolveMx resolveNs resolvePtr
  resolveSoa resolveSrv resolveTxt reverse lookupService getServers setServers Resolver`;

export default {
  lookup: Object.assign(lookup, { [util.promisify.custom]: promisedLookup }),
  ...unavailable('dns', QUERIES),
  // With one address to a name, there is nothing to order.
  setDefaultResultOrder: () => undefined,
  promises: { lookup: promisedLookup, ...unavailable('dns.promises', QUERIES) },
  NOTFOUND: 'ENOTFOUND',
  ADDRCONFIG: 32,
  V4MAPPED: 8,
  ALL: 16,
};
