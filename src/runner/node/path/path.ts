import type { FormatInputPathObject } from 'node:path';
import posixPaths from 'path-browserify';
import { invalidType, requireType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';
import { unavailable } from '../support/unavailable.ts';
import { windowsPaths } from './windows-paths.ts';

function format(separator: string, parts: FormatInputPathObject): string {
  if (typeof parts !== 'object' || !parts) throw invalidType('pathObject', 'of type object', parts);
  const folder = parts.dir || parts.root || '';
  const file = parts.base || (parts.name ?? '') + (parts.ext ?? '').replace(/^(?=[^.])/, '.');
  return !folder || folder === parts.root ? folder + file : folder + separator + file;
}

/** Checks arguments first, because the package words its errors as an older Node did. */
function flavour(paths: typeof windowsPaths, sep: string, delimiter: string): object {
  const checked =
    (call: AnyFunction, required = 1, nameOf: (index: number) => string = () => 'path') =>
    (...args: unknown[]): unknown => {
      for (let index = 0; index < (required || args.length); index++) {
        requireType(nameOf(index), args[index], 'string');
      }
      return call(...args);
    };
  return {
    resolve: checked(paths.resolve, 0, (index) => `paths[${index}]`),
    normalize: checked(paths.normalize),
    isAbsolute: checked(paths.isAbsolute),
    join: checked(paths.join, 0),
    relative: checked(paths.relative, 2, (index) => (index ? 'to' : 'from')),
    dirname: checked(paths.dirname),
    basename: checked(paths.basename),
    extname: checked(paths.extname),
    format: (parts: FormatInputPathObject) => format(sep, parts),
    parse: checked(paths.parse),
    ...unavailable('path', 'matchesGlob'),
    sep,
    delimiter,
  };
}

const posix = flavour(posixPaths, '/', ':');
const win32 = flavour(windowsPaths, '\\', ';');
Object.assign(win32, { win32, posix }, unavailable('path.win32', 'toNamespacedPath'));

export default Object.assign(posix, { win32, posix, toNamespacedPath: (name: string) => name });
