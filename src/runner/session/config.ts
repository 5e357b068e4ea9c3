import path from 'node:path';
import { ROOT } from '../manifest.ts';
import type { RunRequest } from '../types.ts';
import { DEFAULTS, MOOT_OPTIONS, type Options } from './defaults.ts';
import { disk } from './disk.ts';
import { resolveModule } from './resolve-module.ts';
import { ConfigError } from './stopping.ts';

/** Jest keeps a global and a project configuration. With one project, one object can be both. */
export interface Config extends Omit<Options, 'moduleNameMapper' | 'snapshotResolver'> {
  snapshotResolver?: string;
  moduleNameMapper: [string, string | string[]][];
  updateSnapshot: 'none' | 'new' | 'all';
}

/** Presets that add nothing to what the runner's Babel does, but for checking types. */
const TYPESCRIPT_PRESET = /^ts-jest\b/;
const kindOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

function validate(given: Record<string, unknown>, warnings: string[]): Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null || MOOT_OPTIONS.includes(name)) continue;
    if (name === 'coverageProvider' && value === 'babel') continue;
    if (name === 'preset' && TYPESCRIPT_PRESET.test(String(value))) {
      warnings.push(
        'The preset "ts-jest" is ignored. TypeScript runs, but its types are not checked.',
      );
    } else if (!Object.hasOwn(DEFAULTS, name)) {
      warnings.push(
        `The option "${name}" is ignored: it is misspelt, or the browser runner cannot honour it.`,
      );
    } else {
      const usable =
        name === 'testRegex' ? [value].flat() : name === 'bail' ? Number(value) : value;
      const wanted = kindOf(Reflect.get(DEFAULTS, name));
      if (kindOf(usable) !== wanted) {
        throw new ConfigError(
          `Validation Error: Option "${name}" must be of type ${wanted}, but is of type ${kindOf(value)}.`,
        );
      }
      options[name] = usable;
    }
  }
  if (options.testMatch && options.testRegex) {
    throw new ConfigError(
      'Validation Error: Configuration options testMatch and testRegex cannot be used together.',
    );
  }
  return options.testRegex ? { ...options, testMatch: [] } : options;
}

function findFrom(rootDir: string, specifier: string): string | undefined {
  const extensions = DEFAULTS.moduleFileExtensions.map((extension) => `.${extension}`);
  const name = specifier.replace('<rootDir>', rootDir);
  return resolveModule(rootDir, name, { conditionNames: ['node'], extensions });
}

export function findEnvironment(rootDir: string, name: string): string {
  const found = findFrom(rootDir, `jest-environment-${name}`) ?? findFrom(rootDir, name);
  if (found) return found;
  throw new ConfigError(
    `Validation Error: Test environment ${name} cannot be found. Make sure the testEnvironment configuration option points to an existing node module.`,
  );
}

/** Fills in defaults and turns names into paths, as jest-config does. */
export function normalise(
  given: Record<string, unknown>,
  request: RunRequest,
  warnings: string[],
): Config {
  const testEnvironment = request.environment ?? 'node';
  const options = { ...DEFAULTS, testEnvironment, ...validate(given, warnings) };
  const rootDir = path.resolve(ROOT, options.rootDir);
  const rooted = (text: string): string => String(text).replaceAll('<rootDir>', rootDir);
  const folder = (name: string): string => path.resolve(rootDir, rooted(name));
  const module = (option: string) => (name: string) => {
    const found = name && findFrom(rootDir, name);
    if (found !== undefined) return found;
    throw new ConfigError(
      `Validation Error: Module ${name} in the ${option} option was not found.`,
    );
  };
  const patterns = (option: string, list: (string | RegExp)[]): string[] =>
    list.map((pattern) => {
      const source = pattern instanceof RegExp ? pattern.source : rooted(pattern);
      try {
        RegExp(source);
        return source;
      } catch (error) {
        throw new ConfigError(
          `Validation Error: Error parsing configuration for ${option}: ${error}`,
        );
      }
    });
  const roots = options.roots.map(folder);
  const lost = roots.find((root) => root !== ROOT && disk.kind(root) !== 'directory');
  if (lost)
    throw new ConfigError(`Validation Error: Directory ${lost} in the roots option was not found.`);
  patterns('moduleNameMapper', Object.keys(options.moduleNameMapper));
  patterns('transform', Object.keys(options.transform));

  const fixed = { cwd: ROOT, haste: {}, extensionsToTreatAsEsm: [], prettierPath: null };
  const { coveragePathIgnorePatterns, modulePathIgnorePatterns, testPathIgnorePatterns } = options;
  const { testRegex, transformIgnorePatterns, unmockedModulePathPatterns } = options;
  const lists = {
    coveragePathIgnorePatterns,
    modulePathIgnorePatterns,
    testPathIgnorePatterns,
    testRegex,
    transformIgnorePatterns,
    unmockedModulePathPatterns,
  };
  return {
    ...options,
    ...fixed,
    ...{ noStackTrace: true, seed: Math.floor(Math.random() * 2 ** 31) },
    ...Object.fromEntries(
      Object.entries(lists).map(([name, list]) => [name, patterns(name, list)]),
    ),
    // Jest would join an empty list into a pattern that matches everything.
    ...(unmockedModulePathPatterns.length === 0 && {
      unmockedModulePathPatterns: undefined as never,
    }),
    rootDir,
    roots,
    collectCoverage: request.coverage ?? options.collectCoverage,
    collectCoverageFrom: options.collectCoverageFrom.map((glob) =>
      glob.replace(/^(!?)(<rootDir>|\.)\//, '$1'),
    ),
    globalSetup: module('globalSetup')(options.globalSetup),
    globalTeardown: module('globalTeardown')(options.globalTeardown),
    moduleDirectories: options.moduleDirectories.map(rooted),
    moduleNameMapper: Object.entries(options.moduleNameMapper).map(([pattern, target]) => [
      pattern,
      Array.isArray(target) ? target.map(rooted) : rooted(target),
    ]),
    modulePaths: options.modulePaths.map(folder),
    setupFiles: options.setupFiles.map(module('setupFiles')),
    setupFilesAfterEnv: options.setupFilesAfterEnv.map(module('setupFilesAfterEnv')),
    snapshotFormat: { ...DEFAULTS.snapshotFormat, ...options.snapshotFormat },
    snapshotResolver: module('snapshotResolver')(options.snapshotResolver) || undefined,
    snapshotSerializers: options.snapshotSerializers.map(module('snapshotSerializers')),
    testEnvironment: findEnvironment(rootDir, options.testEnvironment),
    testMatch: options.testMatch.map(rooted),
    updateSnapshot: request.updateSnapshots ?? 'new',
  };
}
