import { callers, inProject } from '../kernel/stacks.ts';
import type { SourceLocation } from '../types.ts';

/** Our own frames and jsdom's, which stand between a caller and what it called. */
const GO_BETWEEN = /^\/node_modules\/@jest\/(session|jsdom)\/|^node:timers/;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value;

/** Where the project made the current call. Nothing, if a library made it. */
export function projectCaller(): SourceLocation | undefined {
  return inProject(callers(12).find(({ file }) => !GO_BETWEEN.test(file)));
}

/** Runs `around` in place of a method, which keeps its name and properties. */
export function intercept<Args extends unknown[] = unknown[], Result = unknown>(
  holder: object,
  key: string,
  around: (call: () => Result, args: Args) => Result,
): void {
  const original: unknown = Reflect.get(holder, key);
  if (typeof original !== 'function') return;
  const apply = (target: () => Result, self: unknown, args: Args): Result =>
    around(() => Reflect.apply(target, self, args), args);
  Reflect.set(holder, key, new Proxy(original as () => Result, { apply }));
}
