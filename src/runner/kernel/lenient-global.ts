const { deleteProperty, getOwnPropertyDescriptor } = Reflect;

type Global = Record<PropertyKey, unknown>;

function hasOnlyAGetter(global: Global, key: PropertyKey): boolean {
  const descriptor = getOwnPropertyDescriptor(global, key);
  return descriptor?.get !== undefined && descriptor.set === undefined;
}

/** What `compiler/global-writes.ts` calls, in place of writes that Jest's sandbox forgives. */
export const lenientGlobal = Object.freeze({
  remove: deleteProperty,

  assign(
    global: Global,
    name: string,
    value: unknown,
    asWritten: (value: unknown) => void,
  ): unknown {
    try {
      asWritten(value);
    } catch (error) {
      if (hasOnlyAGetter(global, name)) return value;
      // The node environment takes any new name. A jsdom window takes only functions.
      const isTaken = typeof value === 'function' || !('_globalProxy' in global);
      if (name in global || !isTaken) throw error;
      global[name] = value;
    }
    return value;
  },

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
