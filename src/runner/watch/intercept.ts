import { callers, inProject } from '../kernel/stacks.ts';
import type { SourceLocation } from '../types.ts';

/** Our own frames and jsdom's, which stand between a caller and what it called. */
const GO_BETWEEN = /^\/node_modules\/@jest\/(session|jsdom)\/|^node:timers/;

/** A DOM method and its implementation. From any deeper, jsdom is acting for itself. */
const JSDOM_FRAMES = 2;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object(value) === value;

/** Where the project made the current call. Nothing, if a library made it. */
export function projectCaller(): SourceLocation | undefined {
  const frames = callers(14);
  const at = frames.findIndex(({ file }) => !GO_BETWEEN.test(file));
  const inJsdom = frames.slice(0, at).filter(({ file }) => file.includes('/jsdom/'));
  return inJsdom.length > JSDOM_FRAMES ? undefined : inProject(frames[at]);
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

/** A function's name. A mock's own name is always the same, so it gives the one that it was given. */
export function nameOf(callback: object): string {
  const own = (key: string): unknown => Object.getOwnPropertyDescriptor(callback, key)?.value;
  const getMockName = own('getMockName');
  return String(typeof getMockName === 'function' ? getMockName() : (own('name') ?? ''));
}
