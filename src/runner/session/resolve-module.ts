import path from 'node:path';
import { disk } from './disk.ts';
import { findInstalled } from './installed.ts';

export interface ResolveOptions {
  conditionNames: string[];
  extensions?: string[];
  modules?: string | string[];
}

function mainOf(folder: string): string | undefined {
  try {
    const { main } = JSON.parse(disk.read(`${folder}/package.json`));
    return path.resolve(folder, main);
  } catch {
    return undefined;
  }
}

function findEntry(target: string, extensions: string[]): string | undefined {
  const asFile = (base: string): string | undefined =>
    ['', ...extensions].map((end) => base + end).find((file) => disk.kind(file) === 'file');
  const file = target.endsWith('/') ? undefined : asFile(target);
  const folder = path.resolve(target);
  if (file || disk.kind(folder) !== 'directory') return file;
  const main = mainOf(folder);
  return (main && (asFile(main) ?? asFile(`${main}/index`))) || asFile(`${folder}/index`);
}

function* foldersAbove(folder: string): Generator<string> {
  for (let at = folder; at !== '/'; at = path.dirname(at)) yield at;
}

/** Node's algorithm for `require`, with the bundled packages as the outermost node_modules. */
export function resolveModule(
  folder: string,
  specifier: string,
  { conditionNames, extensions = ['.js', '.json'], modules = 'node_modules' }: ResolveOptions,
): string | undefined {
  if (/^(\/|\.\.?(\/|$))/.test(specifier)) {
    const slash = /(^|\/)\.{0,2}$/.test(specifier) ? '/' : '';
    return findEntry(path.resolve(folder, specifier) + slash, extensions);
  }
  for (const above of foldersAbove(path.resolve(folder))) {
    for (const name of [modules].flat()) {
      const home = path.resolve(above, name);
      const found = disk.kind(home) && findEntry(path.join(home, specifier), extensions);
      if (found) return found;
    }
  }
  return findInstalled(specifier, conditionNames);
}
