import { invalidType, nodeError, outOfRange } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';

type Functions = Record<string, AnyFunction>;
type Reword = (this: Buffer, error: Error, args: unknown[]) => Error | undefined;

const FROM_KINDS =
  'of type string or an instance of Buffer, ArrayBuffer, or Array or an Array-like Object';

function reword(owner: Functions, name: string, replacement: Reword): void {
  const original = owner[name] as AnyFunction;
  owner[name] = function (this: Buffer, ...args: unknown[]) {
    try {
      return original.apply(this, args);
    } catch (caught) {
      const error = caught as Error;
      const unknownEncoding = error.message.startsWith('Unknown encoding');
      if (unknownEncoding) throw nodeError(TypeError, 'ERR_UNKNOWN_ENCODING', error.message);
      throw replacement.call(this, error, args) ?? error;
    }
  };
}

const badSize: Reword = (_, [size]) =>
  typeof size === 'number'
    ? outOfRange('size', `>= 0 && <= ${Number.MAX_SAFE_INTEGER}`, size)
    : invalidType('size', 'of type number', size);

const badList: Reword = (_, [list]) => {
  if (!Array.isArray(list)) return invalidType('list', 'an instance of Array', list);
  const index = list.findIndex((item) => !(item instanceof Uint8Array));
  return index < 0
    ? undefined
    : invalidType(`list[${index}]`, 'an instance of Buffer or Uint8Array', list[index]);
};

/** The package's errors have no codes, and are worded as Node's were long ago. */
export function adoptNodeWording(statics: Functions, methods: Functions): void {
  reword(statics, 'from', (error, [value]) =>
    error instanceof TypeError ? invalidType('first argument', FROM_KINDS, value) : undefined,
  );
  reword(statics, 'byteLength', (_, [value]) =>
    invalidType('string', 'of type string or an instance of Buffer or ArrayBuffer', value),
  );
  reword(statics, 'concat', badList);
  reword(statics, 'allocUnsafe', badSize);
  reword(statics, 'alloc', function (error, args) {
    return error.message.includes('size') ? badSize.call(this, error, args) : undefined;
  });
  for (const name of ['toString', 'write', 'fill']) reword(methods, name, () => undefined);
  for (const name of Object.keys(methods)) {
    const bits = /^readU?[Ii]nt(\d+)/.exec(name)?.[1];
    if (!bits) continue;
    reword(methods, name, function (_, [offset]) {
      const last = this.length - Number(bits) / 8;
      if (last >= 0) return outOfRange('offset', `>= 0 and <= ${last}`, offset);
      return nodeError(
        RangeError,
        'ERR_BUFFER_OUT_OF_BOUNDS',
        'Attempt to access memory outside buffer bounds',
      );
    });
  }
}
