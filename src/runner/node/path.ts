import posix from 'path-browserify';
import { invalidType, requireType } from './support/errors.ts';
import type { AnyFunction } from './support/functions.ts';
import { unavailable } from './support/unavailable.ts';

/** Checks the arguments first, because the package words its errors as an older Node did. */
function checked(call: AnyFunction, nameOf: (index: number) => string, required = 0): AnyFunction {
  return (...args: unknown[]) => {
    for (let index = 0; index < (required || args.length); index++) {
      requireType(nameOf(index), args[index], 'string');
    }
    return call.apply(posix, args);
  };
}

const single = (call: AnyFunction): AnyFunction => checked(call, () => 'path', 1);

const path = {
  resolve: checked(posix.resolve, (index) => `paths[${index}]`),
  normalize: single(posix.normalize),
  isAbsolute: single(posix.isAbsolute),
  join: checked(posix.join, () => 'path'),
  relative: checked(posix.relative, (index) => (index ? 'to' : 'from'), 2),
  toNamespacedPath: (name: string): string => name,
  dirname: single(posix.dirname),
  basename: single(posix.basename),
  extname: single(posix.extname),
  format(parts: Record<string, string | undefined>): string {
    if (typeof parts !== 'object' || !parts)
      throw invalidType('pathObject', 'of type object', parts);
    return posix.format({ ...parts, ext: parts.ext?.replace(/^(?=[^.])/, '.') });
  },
  parse: single(posix.parse),
  ...unavailable('path', 'matchesGlob'),
  sep: '/',
  delimiter: ':',
};

const win32 = {
  ...unavailable(
    'path.win32',
    'resolve normalize join relative toNamespacedPath dirname basename extname format parse',
  ),
  isAbsolute: (name: string): boolean => /^([a-z]:)?[\\/]/i.test(name),
  sep: '\\',
  delimiter: ';',
};

export default Object.assign(path, { win32, posix: path });
