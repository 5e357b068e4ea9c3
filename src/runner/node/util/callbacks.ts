import { nodeError, requireType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';

const custom = Symbol.for('nodejs.util.promisify.custom');

export function promisify(original: AnyFunction): AnyFunction {
  requireType('original', original, 'function');
  const own: AnyFunction | undefined = Reflect.get(original, custom);
  if (own) requireType('util.promisify.custom', own, 'function');
  function promised(this: unknown, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      original.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
    });
  }
  if (!own) {
    Object.setPrototypeOf(promised, Object.getPrototypeOf(original));
    Object.defineProperties(promised, Object.getOwnPropertyDescriptors(original));
  }
  const result = own ?? promised;
  return Object.defineProperty(result, custom, { value: result, configurable: true });
}
promisify.custom = custom;

function asError(reason: unknown): unknown {
  if (reason) return reason;
  const message = 'Promise was rejected with falsy value';
  return Object.assign(nodeError(Error, 'ERR_FALSY_VALUE_REJECTION', message), { reason });
}

export function callbackify(original: AnyFunction): AnyFunction {
  requireType('original', original, 'function');
  return function (this: unknown, ...args: unknown[]) {
    const done = args.pop() as AnyFunction;
    requireType('last argument', done, 'function');
    original.apply(this, args).then(
      (value: unknown) => process.nextTick(done.bind(this), null, value),
      (reason: unknown) => process.nextTick(done.bind(this), asError(reason)),
    );
  };
}

export function deprecate(original: AnyFunction, message: string, code?: string): AnyFunction {
  let warned = false;
  function deprecated(this: unknown, ...args: unknown[]): unknown {
    if (!warned) process.emitWarning(message, 'DeprecationWarning', code);
    warned = true;
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args);
  }
  if (original.prototype) deprecated.prototype = original.prototype;
  return Object.setPrototypeOf(deprecated, original);
}
