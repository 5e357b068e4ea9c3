import type { Files } from '../runner/types.ts';

const SCRIPT = /\.[mc]?[jt]sx?$/;

export const isScript = (path: string): boolean => SCRIPT.test(path) && !path.endsWith('.d.ts');

/** Whether Jest's default `testMatch` finds it. */
export const isTestFile = (path: string): boolean =>
  isScript(path) && /(^|[./])(test|spec)\.\w+$|(^|\/)__tests__\//.test(path);

export const isJestConfig = (path: string): boolean => /^jest\.config\.\w+$/.test(path);

/** A file that changes how Jest finds, compiles or runs the others. */
export const isConfig = (path: string): boolean =>
  isJestConfig(path) || /(^|\/)(package\.json|babel\.config\.\w+|\.babelrc(\.\w+)?)$/.test(path);

export const isManualMock = (path: string): boolean => /(^|\/)__mocks__\//.test(path);

/** The shortest name that imports a file. Two files with one such name compete for an import. */
export const moduleName = (path: string): string =>
  path.replace(/\.([mc]?[jt]sx?|json)$/, '').replace(/\/index$/, '');

/** Without `.`, `..` and backslashes. Undefined for a path that leaves the project. */
export function normalise(path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/') || undefined;
}

export function pick(files: Files, keep: (path: string) => boolean): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => keep(path)));
}

/** `roots`, and the files that they name by a relative path or `<rootDir>`, directly or not. */
export function reachable(roots: string[], files: Files): Set<string> {
  const found = new Set(roots);
  const paths = Object.keys(files);
  for (const from of found) {
    const literals = (files[from] ?? '').matchAll(/['"`](\.\.?\/|<rootDir>\/)([^'"`\n]*)['"`]/g);
    for (const [, start = '', rest = ''] of literals) {
      const target = normalise(start.startsWith('.') ? `${from}/../${start}${rest}` : rest);
      if (target === undefined) continue;
      for (const path of paths) if (moduleName(path) === moduleName(target)) found.add(path);
    }
  }
  return found;
}
