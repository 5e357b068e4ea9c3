import { types } from './types.ts';

/** `partial` is strict, but lets the actual value hold more than the expected one. */
export type Mode = 'strict' | 'loose' | 'partial';
type Compare = (actual: unknown, expected: unknown) => boolean;
type Bag = Record<PropertyKey, unknown>;

const isObject = (value: unknown): value is Bag => typeof value === 'object' && value !== null;
const isEnumerable = (owner: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(owner, key);
const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

function bytesOf(value: unknown): number[] | undefined {
  if (types.isAnyArrayBuffer(value)) return [...new Uint8Array(value as ArrayBuffer)];
  if (!ArrayBuffer.isView(value)) return undefined;
  return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
}

/** What a built-in object holds besides its enumerable properties. */
function hiddenState(value: Bag): unknown[] {
  if (value instanceof Error) return [value.name, value.message, value.cause, value.errors];
  if (types.isDate(value) || types.isBoxedPrimitive(value)) return [value.valueOf()];
  if (types.isRegExp(value)) return [value.source, value.flags, value.lastIndex];
  if (tagOf(value) === '[object URL]') return [value.href];
  return bytesOf(value) ?? [];
}

function containsInAnyOrder(actual: unknown[], expected: unknown[], same: Compare): boolean {
  return expected.every((wanted) => {
    const index = actual.findIndex((item) => same(item, wanted));
    return index >= 0 && actual.splice(index, 1);
  });
}

function containsInOrder(actual: unknown[], expected: unknown[], same: Compare): boolean {
  let found = 0;
  for (const item of actual) if (found < expected.length && same(item, expected[found])) found++;
  return found === expected.length;
}

function sameContents(actual: Bag, expected: Bag, mode: Mode, same: Compare): boolean {
  const partial = mode === 'partial';
  if (tagOf(actual) !== tagOf(expected)) return false;
  if (mode === 'strict' && Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) {
    return false;
  }
  if ([types.isWeakMap, types.isWeakSet, types.isPromise].some((is) => is(actual))) return false;

  const [held, wanted] = [hiddenState(actual), hiddenState(expected)];
  if (held.length !== wanted.length) return false;
  if (!wanted.every((item, at) => (partial && item === undefined) || same(held[at], item))) {
    return false;
  }
  if (Array.isArray(actual) && Array.isArray(expected)) {
    if (partial) return containsInOrder(actual, expected, same);
    if (actual.length !== expected.length) return false;
  }
  if (types.isMap(actual) || types.isSet(actual)) {
    if (!partial && actual.size !== expected.size) return false;
    const items = (collection: unknown): unknown[] => [...(collection as Set<unknown>)];
    if (!containsInAnyOrder(items(actual), items(expected), same)) return false;
  }

  const keysOf = (value: Bag): PropertyKey[] =>
    mode === 'loose'
      ? Object.keys(value)
      : Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  const keys = keysOf(expected);
  if (!partial && keys.length !== keysOf(actual).length) return false;
  return keys.every((key) => isEnumerable(actual, key) && same(actual[key], expected[key]));
}

export function deepEqual(left: unknown, right: unknown, mode: Mode): boolean {
  const open: [object, object][] = [];
  const same: Compare = (actual, expected) => {
    if (Object.is(actual, expected)) return true;
    if (!isObject(actual) || !isObject(expected)) {
      return mode === 'loose' && !isObject(actual) && !isObject(expected) && actual == expected;
    }
    if (open.some(([one, other]) => one === actual && other === expected)) return true;
    open.push([actual, expected]);
    const result = sameContents(actual, expected, mode, same);
    open.pop();
    return result;
  };
  return same(left, right);
}
