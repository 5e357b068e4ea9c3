import type { Files } from '../../runner/types.ts';

const ENDINGS = ['', '.js', '.mjs', '.jsx', '.ts', '.tsx', '.json', '/index.js', '/index.ts'];

/** The file that `specifier` means when written in `from`. */
export function resolvePath(specifier: string, from: string, files: Files): string | undefined {
  const parts = specifier.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  const candidates = ENDINGS.map((ending) => (parts.join('/') + ending).replace(/^\//, ''));
  return candidates.find((path) => Object.hasOwn(files, path));
}

/** How `from` would import `path`. */
export function relativeSpecifier(path: string, from: string): string {
  const up = from.split('/').slice(0, -1);
  const down = path.replace(/\.[jt]sx?$/, '').split('/');
  while (up.length > 0 && down.length > 1 && up[0] === down[0]) {
    up.shift();
    down.shift();
  }
  return ('../'.repeat(up.length) || './') + down.join('/');
}

const MAX_PATH = 120;

/** Whether it names a file inside a project, on any system that the project may be unpacked on. */
export function isSafePath(path: string): boolean {
  const isSafePart = (part: string): boolean =>
    /^[^\\:*?"<>|\p{C}]+$/u.test(part) &&
    !/[. ]$|^ /.test(part) &&
    !['node_modules', '__proto__'].includes(part);
  return path.length <= MAX_PATH && path.split('/').every(isSafePart);
}

/** Whether it would be the same file as one of `others`, or a folder of one, or inside one. */
export function clashes(path: string, others: string[]): boolean {
  const asFolder = (name: string): string => `${name.toLowerCase()}/`;
  const wanted = asFolder(path);
  return others.map(asFolder).some((other) => other.startsWith(wanted) || wanted.startsWith(other));
}
