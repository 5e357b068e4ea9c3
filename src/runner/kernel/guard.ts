/**
 * Test files share the worker's built-in objects, where Jest gives each file its own. The guard
 * puts them back. It uses no method that a test could have replaced.
 */
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

interface Saved {
  target: object;
  parent: object | null;
  extensible: boolean;
  keys: PropertyKey[];
  descriptors: Record<PropertyKey, PropertyDescriptor>;
}

const saved: Saved[] = [];
const seen = new Set<unknown>();

/** Remembers an object as it is now, with its prototypes and what it holds to the given depth. */
export function protect(target: unknown, depth = 0): void {
  if (Object(target) !== target || seen.has(target)) return;
  seen.add(target);
  const object = target as object;
  const keys = ownKeys(object);
  const descriptors: Saved['descriptors'] = Object.create(null);
  const parent = getPrototypeOf(object);
  saved.push({ target: object, parent, extensible: isExtensible(object), keys, descriptors });
  for (const key of keys) {
    const descriptor = (descriptors[key] = Object.assign(
      Object.create(null),
      getOwnPropertyDescriptor(object, key),
    ));
    const { value } = descriptor;
    const isMethod = typeof value === 'function' && !value.prototype;
    if (key === 'prototype') protect(value);
    else if (depth > 0 && !isMethod) protect(value, depth - 1);
  }
  protect(parent);
}

/** Leaves an object out, wherever it is met. */
export function exempt(target: object): void {
  seen.add(target);
}

function isSame(now: PropertyDescriptor | undefined, then: PropertyDescriptor): boolean {
  return (
    now !== undefined &&
    is(now.value, then.value) &&
    now.get === then.get &&
    now.set === then.set &&
    now.writable === then.writable &&
    now.enumerable === then.enumerable &&
    now.configurable === then.configurable
  );
}

/** False if some change cannot be undone, such as a frozen prototype. The worker is then spoilt. */
export function restore(): boolean {
  let whole = true;
  for (let index = 0; index < saved.length; index++) {
    const { target, parent, extensible, keys, descriptors } = saved[index] as Saved;
    if (isExtensible(target) !== extensible) whole = false;
    if (getPrototypeOf(target) !== parent && !setPrototypeOf(target, parent)) whole = false;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at] as PropertyKey;
      const then = descriptors[key] as PropertyDescriptor;
      if (isSame(getOwnPropertyDescriptor(target, key), then)) continue;
      if (!defineProperty(target, key, then)) whole = false;
    }
    const present = ownKeys(target);
    if (present.length === keys.length) continue;
    for (let at = 0; at < present.length; at++) {
      const key = present[at] as PropertyKey;
      if (!(key in descriptors) && !deleteProperty(target, key)) whole = false;
    }
  }
  return whole;
}

/** The prototypes that the language has but gives no name. */
export function unnamedPrototypes(): unknown[] {
  const generators = [function* () {}, async function* () {}];
  return [
    [][Symbol.iterator](),
    ''[Symbol.iterator](),
    ''.matchAll(/./g),
    new Map().keys(),
    new Set().keys(),
    async () => {},
    ...generators,
  ].map((sample) => getPrototypeOf(sample));
}
