import './stacks.ts';

const { isPrototypeOf } = Object.prototype;

/**
 * Under Jest, tests run in a realm of their own, so an error from Node is not an `instanceof Error`
 * there. A worker has one realm. Classes with unrelated prototypes give the same answers.
 */
function twinOf(Real: ErrorConstructor, parent: object): ErrorConstructor {
  function Twin(...args: unknown[]): Error {
    const error: Error = Reflect.construct(Real, args, new.target ?? Twin);
    Error.captureStackTrace(error, new.target ?? Twin);
    return error;
  }
  Twin.prototype = Object.create(parent, {
    ...Object.getOwnPropertyDescriptors(Real.prototype),
    constructor: { value: Twin, writable: true, configurable: true },
  });
  Object.setPrototypeOf(Twin, Real);
  // Libraries swap these for a moment, to read their callers.
  for (const key of ['prepareStackTrace', 'stackTraceLimit']) {
    Object.defineProperty(Twin, key, {
      get: () => Reflect.get(Error, key),
      set: (value) => Reflect.set(Error, key, value),
      configurable: true,
    });
  }
  return Object.defineProperties(Twin, {
    name: { value: Real.name },
    [Symbol.hasInstance]: {
      // The engine's own errors still come from the real classes.
      value(this: ErrorConstructor, value: object): boolean {
        const isReal = (this as unknown) === Twin && value instanceof Real;
        return isReal || isPrototypeOf.call(this.prototype, value);
      },
    },
  }) as unknown as ErrorConstructor;
}

const OuterError = twinOf(Error, Object.prototype);

export const outerErrors = {
  Error: OuterError,
  TypeError: twinOf(TypeError as ErrorConstructor, OuterError.prototype),
  RangeError: twinOf(RangeError as ErrorConstructor, OuterError.prototype),
};
