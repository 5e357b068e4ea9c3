const { deleteProperty, getOwnPropertyDescriptor } = Reflect;

type Global = Record<PropertyKey, unknown>;

function hasOnlyAGetter(global: Global, key: PropertyKey): boolean {
  const descriptor = getOwnPropertyDescriptor(global, key);
  return descriptor?.get !== undefined && descriptor.set === undefined;
}

/** What `compiler/global-writes.ts` calls, in place of writes that Node's sandbox ignores. */
export const lenientGlobal = Object.freeze({
  remove: (global: Global, key: PropertyKey): boolean =>
    Object(global) === global ? deleteProperty(global, key) : delete global[key],

  writable: (global: Global): unknown =>
    Object(global) === global
      ? new Proxy(
          {},
          {
            get: (_, key) => global[key],
            set(_, key, value) {
              if (!hasOnlyAGetter(global, key)) global[key] = value;
              return true;
            },
          },
        )
      : global,
});
