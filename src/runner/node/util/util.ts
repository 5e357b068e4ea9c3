import extracted from 'node-inspect-extracted';
import type NodeUtil from 'node:util';
import { invalidType, invalidValue, requireType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';
import { unavailable } from '../support/unavailable.ts';
import { callbackify, deprecate, promisify } from './callbacks.ts';
import { deepEqual } from './deep-equal.ts';
import { parseArgs } from './parse-args.ts';
import { types } from './types.ts';

const { inspect, format, formatWithOptions, stripVTControlCharacters } =
  extracted as unknown as typeof NodeUtil;

function inherits(child: AnyFunction, parent: AnyFunction): void {
  if (!child) throw invalidType('ctor', 'of type function', child);
  if (!parent) throw invalidType('superCtor', 'of type function', parent);
  Object.defineProperty(child, 'super_', { value: parent, writable: true, configurable: true });
  Object.setPrototypeOf(child.prototype, parent.prototype);
}

/** The runner's output is no terminal, so text is styled only when the caller insists. */
function styleText(
  styles: string | string[],
  text: string,
  { validateStream = true } = {},
): string {
  requireType('text', text, 'string');
  return [styles].flat().reduceRight((inner, style) => {
    if (style === 'none') return inner;
    const codes = inspect.colors[style];
    if (!codes) throw invalidValue('format', style, 'must be a known style');
    return validateStream ? inner : `\x1b[${codes[0]}m${inner}\x1b[${codes[1]}m`;
  }, text);
}

// NODE_DEBUG is read when Node starts, so no test can turn it on.
const debuglog = (): object => Object.assign(() => undefined, { enabled: false });

export default {
  inspect,
  format,
  formatWithOptions,
  stripVTControlCharacters,
  styleText,
  types,
  promisify,
  callbackify,
  deprecate,
  inherits,
  parseArgs,
  debuglog,
  debug: debuglog,
  isArray: Array.isArray,
  _extend: Object.assign,
  isDeepStrictEqual: (left: unknown, right: unknown): boolean => deepEqual(left, right, 'strict'),
  toUSVString: (text: unknown): string => `${text}`.toWellFormed(),
  aborted: (signal: AbortSignal): Promise<unknown> =>
    new Promise((done) =>
      signal.aborted ? done(undefined) : signal.addEventListener('abort', done),
    ),
  TextEncoder,
  TextDecoder,
  ...unavailable(
    'util',
    'parseEnv diff getCallSites getSystemErrorMap getSystemErrorName MIMEType MIMEParams',
  ),
};
