import util from 'node:util';
import { invalidType, nodeError, requireType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';
import { AssertionError, failWith } from './assertion-error.ts';
import { describeFailure } from './messages.ts';

type Bag = Record<string, unknown>;
type Outcome = { error: unknown } | undefined;

const isErrorClass = (value: unknown): boolean =>
  value === Error || Object.prototype.isPrototypeOf.call(Error, value as object);

function checkerMismatch(actual: unknown, expected: AnyFunction): string | undefined {
  if (expected.prototype && actual instanceof expected) return undefined;
  if (isErrorClass(expected)) {
    const start = `The error is expected to be an instance of "${expected.name}". Received`;
    if (!(actual instanceof Error)) return `${start} "${util.inspect(actual, { depth: -1 })}"`;
    const detail = actual.message && `\n\nError message:\n\n${actual.message}`;
    return `${start} "${actual.constructor.name}"${detail}`;
  }
  const verdict = expected.call({}, actual);
  if (verdict === true) return undefined;
  const name = expected.name && `"${expected.name}" `;
  const caught = actual instanceof Error ? `\n\nCaught error:\n\n${actual}` : '';
  return `The ${name}validation function is expected to return "true". Received ${util.inspect(verdict)}${caught}`;
}

function propertyMismatch(actual: Bag, expected: Bag): string | undefined {
  const keys = [
    ...Object.keys(expected),
    ...(expected instanceof Error ? ['name', 'message'] : []),
  ];
  const matchesPattern = (key: string): boolean =>
    typeof actual[key] === 'string' &&
    expected[key] instanceof RegExp &&
    expected[key].test(actual[key]);
  const matches = (key: string): boolean =>
    matchesPattern(key) || (key in actual && util.isDeepStrictEqual(actual[key], expected[key]));
  if (keys.every(matches)) return undefined;
  const view = (source: Bag): Bag => {
    const shown = Object.create({
      constructor: Object.defineProperty(function () {}, 'name', { value: 'Comparison' }),
    });
    shown.constructor.prototype = Object.getPrototypeOf(shown);
    for (const key of keys)
      if (key in source) shown[key] = (matchesPattern(key) ? actual : source)[key];
    return shown;
  };
  return describeFailure({
    actual: view(actual),
    expected: view(expected),
    operator: 'deepStrictEqual',
  });
}

function mismatch(actual: unknown, expected: unknown): string | undefined {
  if (typeof expected === 'function') return checkerMismatch(actual, expected as AnyFunction);
  if (expected instanceof RegExp) {
    if (expected.test(String(actual))) return undefined;
    return `The input did not match the regular expression ${expected}. Input:\n\n${util.inspect(String(actual))}\n`;
  }
  if (typeof expected !== 'object') {
    throw invalidType(
      'error',
      'of type function or an instance of Error, RegExp, or Object',
      expected,
    );
  }
  if (Object(actual) === actual) return propertyMismatch(actual as Bag, expected as Bag);
  return describeFailure({ actual, expected, operator: 'deepStrictEqual' });
}

function expectError(operator: string, outcome: Outcome, args: unknown[]): void {
  const [expected, message] = typeof args[0] === 'string' ? [undefined, args[0]] : args;
  if (!outcome) {
    const name = (expected as Error | undefined)?.name;
    const noun = operator === 'rejects' ? 'rejection' : 'exception';
    const text = `Missing expected ${noun}${name ? ` (${name})` : ''}${message ? `: ${message}` : '.'}`;
    throw new AssertionError({ expected, operator, message: text });
  }
  const actual = outcome.error;
  if (typeof args[0] === 'string' && actual instanceof Error && actual.message === message) {
    const reason = `The error message "${message}" is identical to the message.`;
    throw nodeError(
      TypeError,
      'ERR_AMBIGUOUS_ARGUMENT',
      `The "error/message" argument is ambiguous. ${reason}`,
    );
  }
  const problem = expected ? mismatch(actual, expected) : undefined;
  if (problem) failWith({ actual, expected, operator, message }, problem);
}

function expectNoError(operator: string, outcome: Outcome, args: unknown[]): void {
  if (!outcome) return;
  const [expected, message] = typeof args[0] === 'string' ? [undefined, args[0]] : args;
  const actual = outcome.error as Error | undefined;
  if (expected && mismatch(actual, expected)) throw actual;
  const noun = operator === 'doesNotReject' ? 'rejection' : 'exception';
  const text = `Got unwanted ${noun}${message ? `: ${message}` : '.'}\nActual message: "${actual?.message}"`;
  throw new AssertionError({ actual, expected, operator, message: text });
}

function attempt(call: AnyFunction): Outcome {
  requireType('fn', call, 'function');
  try {
    call();
    return undefined;
  } catch (error) {
    return { error };
  }
}

async function settle(source: AnyFunction | Promise<unknown>): Promise<Outcome> {
  const promise = typeof source === 'function' ? source() : source;
  if (typeof promise?.then !== 'function') {
    throw invalidType('promiseFn', 'of type function or an instance of Promise', promise);
  }
  return promise.then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

export const throwing = {
  throws: (call: AnyFunction, ...args: unknown[]) => expectError('throws', attempt(call), args),
  doesNotThrow: (call: AnyFunction, ...args: unknown[]) =>
    expectNoError('doesNotThrow', attempt(call), args),
  rejects: async (source: AnyFunction, ...args: unknown[]) =>
    expectError('rejects', await settle(source), args),
  doesNotReject: async (source: AnyFunction, ...args: unknown[]) =>
    expectNoError('doesNotReject', await settle(source), args),
};
