import { isObject } from './intercept.ts';

/** In a tap's path: what the function so far returns. */
export const RESULT = '()';

/** A function to watch, by its path from some object. `*` stands for any name. */
export interface Tap {
  path: (string | RegExp)[];
  onCall?(args: unknown[]): void;
  /** Gives what the caller gets. */
  onResult?(result: unknown): unknown;
}

function matches(step: string | RegExp | undefined, key: string): boolean {
  if (typeof step === 'object') return step.test(key);
  return step === key || (step === '*' && /^[a-z]/.test(key));
}

const beyond = (key: string, taps: Tap[]): Tap[] =>
  taps.flatMap((tap) => (matches(tap.path[0], key) ? { ...tap, path: tap.path.slice(1) } : []));

const originals = new WeakMap<object, object>();

/** A stand-in for a value that behaves as it does, and reports calls along the taps' paths. */
export function viewOf<T>(value: T, taps: Tap[]): T {
  if (!isObject(value) || taps.length === 0) return value;
  // A spy that is restored puts back the view that it was given.
  const target = originals.get(value) ?? value;
  const members = new Map<string, { member: unknown; view: unknown }>();
  const report = (args: unknown[]): void => {
    for (const tap of taps) if (tap.path.length === 0) tap.onCall?.(args);
  };
  const view = new Proxy(target as () => unknown, {
    apply(call, self, args) {
      report(args);
      let result: unknown = Reflect.apply(call, originals.get(self) ?? self, args);
      for (const tap of taps)
        if (tap.path.length === 0 && tap.onResult) result = tap.onResult(result);
      return viewOf(result, beyond(RESULT, taps));
    },
    construct(Class, args, newTarget) {
      report(args);
      return Reflect.construct(
        Class,
        args,
        (originals.get(newTarget) ?? newTarget) as typeof Class,
      );
    },
    get(holder, key) {
      const member: unknown = Reflect.get(holder, key);
      if (typeof key !== 'string' || !isObject(member)) return member;
      const known = members.get(key);
      if (known?.member === member) return known.view;
      const isFrozen = Reflect.getOwnPropertyDescriptor(holder, key)?.writable === false;
      members.set(key, { member, view: isFrozen ? member : viewOf(member, beyond(key, taps)) });
      return members.get(key)?.view;
    },
  });
  originals.set(view, target);
  return view as T;
}

/** Puts views in place of the functions themselves, for objects whose identity matters. */
export function tapInPlace(root: object, taps: Tap[]): void {
  const places = new Map<object, Map<string, Tap[]>>();
  for (const { path, onCall } of taps) {
    const key = String(path.at(-1) ?? '');
    const holder = path.slice(0, -1).reduce<unknown>((at, name) => Object(at)[String(name)], root);
    if (!isObject(holder) || typeof holder[key] !== 'function') continue;
    const keys = places.get(holder) ?? new Map<string, Tap[]>();
    places.set(holder, keys.set(key, [...(keys.get(key) ?? []), { path: [], onCall }]));
  }
  for (const [holder, keys] of places) {
    for (const [key, here] of keys) {
      let owner = holder;
      while (!Object.hasOwn(owner, key) && Object.getPrototypeOf(owner))
        owner = Object.getPrototypeOf(owner);
      Reflect.set(owner, key, viewOf(Reflect.get(holder, key), here));
    }
  }
}
