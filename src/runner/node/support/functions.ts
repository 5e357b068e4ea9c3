// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` admits every function
export type AnyFunction = (...args: any[]) => any;

export type Callback<Value = void> = (error?: Error | null, value?: Value) => void;

/** Node's classes predate `class`: `Server()` works without `new`, and libraries rely on it. */
export function callable<Class extends new (...args: never[]) => object>(Type: Class): Class {
  return new Proxy(Type, {
    apply(target, self: unknown, args: never[]) {
      if (!(self instanceof target)) return new target(...args);
      // `Parent.call(this)` in a subclass made with `util.inherits`.
      return Object.defineProperties(self, Object.getOwnPropertyDescriptors(new target(...args)));
    },
  });
}

/** The callback form of a function that does its work at once. */
export function withCallback(work: AnyFunction): AnyFunction {
  return (...args: unknown[]) => {
    const done = args.pop() as Callback<unknown>;
    let outcome: Parameters<Callback<unknown>>;
    try {
      outcome = [null, work(...args)];
    } catch (error) {
      outcome = [error as Error];
    }
    setImmediate(done, ...outcome);
  };
}
