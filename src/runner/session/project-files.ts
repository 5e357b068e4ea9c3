// What Jest learns by crawling a project: its files, tests, packages and manual mocks.
import path from 'node:path';
import { globsToMatcher } from 'jest-util';
import type { Config } from './config.ts';
import { diskFiles } from './disk.ts';
import { readPackage } from './package-maps.ts';

const MOCKS = '/__mocks__/';

export const matchesAny = (patterns: string[], file: string): boolean =>
  patterns.some((pattern) => RegExp(pattern).test(file));

export function crawl(config: Config): string[] {
  return Object.keys(diskFiles())
    .filter((file) => config.roots.some((root) => file.startsWith(`${root}/`)))
    .filter((file) => config.moduleFileExtensions.includes(path.extname(file).slice(1)))
    .filter((file) => !matchesAny(['/node_modules/', ...config.modulePathIgnorePatterns], file))
    .sort();
}

export function isTest(config: Config, file: string): boolean {
  if (matchesAny(config.testPathIgnorePatterns, file)) return false;
  if (config.testRegex.length > 0) return matchesAny(config.testRegex, file);
  return config.testMatch.length === 0 || globsToMatcher(config.testMatch)(file);
}

/** As jest-haste-map does, knows a package by its name, and a mock by its path from `__mocks__`. */
export function moduleMapOf(files: string[]): object {
  const mocks = new Map(
    files
      .filter((file) => file.includes(MOCKS))
      .map((file) => [file.split(MOCKS)[1]?.slice(0, -path.extname(file).length), file]),
  );
  const packages = new Map(
    files
      .filter((file) => path.basename(file) === 'package.json')
      .map((file) => [readPackage(path.dirname(file)).name, file]),
  );
  return {
    getModule: () => null,
    getPackage: (name: string) => packages.get(name) ?? null,
    getMockModule: (name: string) => mocks.get(name) ?? mocks.get(`${name}/index`),
  };
}
