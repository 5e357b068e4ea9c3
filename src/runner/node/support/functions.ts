// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` admits every function
export type AnyFunction = (...args: any[]) => any;

export type Callback<Value = void> = (error?: Error | null, value?: Value) => void;

/** Splits the trailing callback off arguments, any of which may be left out before it. */
export function takeCallback(args: unknown[]): AnyFunction | undefined {
  const index = args.findLastIndex((each) => typeof each === 'function');
  return index < 0 ? undefined : (args.splice(index)[0] as AnyFunction);
}
