import url from 'node:url';
import { nodeError } from '../support/errors.ts';
import { takeCallback, type AnyFunction } from '../support/functions.ts';
import type { Agent } from './agent.ts';
import type { HeaderSource } from './header-store.ts';

export interface RequestOptions {
  protocol?: string;
  host?: string;
  hostname?: string;
  port?: number | string;
  defaultPort?: number;
  socketPath?: string;
  path?: string | null;
  method?: string;
  headers?: HeaderSource;
  auth?: string;
  setHost?: boolean;
  timeout?: number;
  signal?: AbortSignal;
  agent?: Agent | false | null;
  _defaultAgent?: Agent;
  createConnection?: Agent['createConnection'];
}

function parseUrl(input: string): URL {
  if (URL.canParse(input)) return new URL(input);
  throw Object.assign(nodeError(TypeError, 'ERR_INVALID_URL', 'Invalid URL'), { input });
}

/** Reads `([url], [options], [callback])`. */
export function readRequestArguments([...args]: unknown[]): [
  RequestOptions,
  AnyFunction | undefined,
] {
  const onResponse = takeCallback(args);
  const first = (typeof args[0] === 'string' ? parseUrl(args[0]) : args[0]) as URL | undefined;
  // The result of `url.parse` has an `href` too, but is already in the form of options.
  const isUrl = first?.href && !('path' in first);
  const options = isUrl ? url.urlToHttpOptions(first) : first;
  return [Object.assign({}, options as RequestOptions, args[1]), onResponse];
}
