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

export function isTestFile(path: string): boolean {
  return /(\.(test|spec)|(^|\/)__tests__\/.*)\.[cm]?[jt]sx?$/.test(path);
}
