import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type BuildFailure, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { CORE_MODULES } from '../core-modules/index.ts';
import { NODE_MODULES } from '../node/modules.ts';

export const RUNNER_SOURCE = path.resolve(import.meta.dirname, '..');

export interface Bundle {
  id: string;
  code: string;
  /** The modules that must be downloaded with it. */
  imports: string[];
}

/** Text that a package's file must hold, and what to put in its place. */
export type Patch = [file: RegExp, find: string | RegExp, replacement: string];

export interface Recipe {
  /** The entry's code, in CommonJS. */
  entry: string;
  resolveDir: string;
  /** Leaves an import to be found at run time, under the name given. */
  external: (specifier: string, importer: string) => string | undefined;
  /** Specifiers to replace with a file in `stubs/`, or with code. */
  stubs?: Record<string, string>;
  patches?: Patch[];
  /** Leaves an import that cannot be found to fail when it runs, as it would under Jest. */
  lenient?: boolean;
  options?: BuildOptions;
}

/** The id of one of Node's modules, whichever way it is spelt. */
export function builtInId(specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, '');
  const known = [NODE_MODULES, CORE_MODULES].some((list) => Object.hasOwn(list, name));
  return known || name === 'process' ? `node:${name}` : undefined;
}

export function resolveIn(folder: string, specifier: string): string | undefined {
  try {
    return createRequire(path.join(folder, 'index.js')).resolve(specifier);
  } catch {
    return undefined;
  }
}

export const reexport = (file: string): string =>
  `module.exports = require(${JSON.stringify(file)});`;

function wiring({ external, stubs = {}, patches = [] }: Recipe, unused: Set<Patch>): Plugin {
  return {
    name: 'wiring',
    setup(hooks) {
      const relativeStubs = Object.keys(stubs).some((specifier) => specifier.startsWith('.'));
      const filter = relativeStubs ? /./ : /^[^./]|\.ts$/;
      hooks.onResolve({ filter }, ({ path: specifier, importer, resolveDir, namespace, kind }) => {
        const stub = namespace === 'stub' ? undefined : stubs[specifier];
        if (stub?.endsWith('.ts')) return { path: path.join(RUNNER_SOURCE, 'stubs', stub) };
        if (typeof stub === 'string') {
          return { path: specifier, namespace: 'stub', pluginData: resolveDir };
        }
        // Resolved here, our files get the interop for default imports that their types assume.
        const ours = /^\..*\.ts$/.test(specifier) && resolveDir.startsWith(RUNNER_SOURCE);
        const target = ours ? path.resolve(resolveDir, specifier) : specifier;
        const name = external(target, importer);
        if (name) return { path: name, external: true };
        if (ours) return { path: target };
        // Jest's packages also ship ES modules, which would bring second copies of them.
        if (kind === 'import-statement' && /^(@jest\/|jest-|expect$)/.test(specifier)) {
          return hooks.resolve(specifier, { kind: 'require-call', resolveDir });
        }
        return undefined;
      });
      hooks.onLoad({ filter: /./, namespace: 'stub' }, ({ path: specifier, pluginData }) => ({
        contents: stubs[specifier],
        resolveDir: pluginData,
      }));
      if (patches.length === 0) return;
      const patched = new RegExp(patches.map(([file]) => file.source).join('|'));
      hooks.onLoad({ filter: patched }, async ({ path: file }) => {
        let contents = await readFile(file, 'utf8');
        for (const patch of patches.filter(([pattern]) => pattern.test(file))) {
          const changed = contents.replaceAll(patch[1], patch[2]);
          if (changed !== contents) unused.delete(patch);
          contents = changed;
        }
        return { contents };
      });
    },
  };
}

interface Built {
  code: string;
  externals: string[];
  inputs: Metafile['inputs'];
}

export async function bundle(recipe: Recipe): Promise<Built> {
  try {
    return await bundleOnce(recipe);
  } catch (error) {
    const lost = ((error as BuildFailure).errors ?? []).flatMap(({ text, location }) => {
      const name = /^Could not resolve "([^.].*)"/.exec(text)?.[1];
      if (!name || !location || location.file === '<stdin>') return [];
      // Jest passes over a condition that is set to `null`, where esbuild gives up.
      const file = resolveIn(path.dirname(path.resolve(RUNNER_SOURCE, location.file)), name);
      return { name, file };
    });
    if (!recipe.lenient || lost.length === 0) throw error;
    const found = lost.flatMap(({ name, file }) => (file ? [[name, reexport(file)]] : []));
    const isLost = (specifier: string): boolean => lost.some(({ name }) => name === specifier);
    return bundle({
      ...recipe,
      stubs: { ...recipe.stubs, ...Object.fromEntries(found) },
      external: (name, importer) => (isLost(name) ? name : recipe.external(name, importer)),
    });
  }
}

async function bundleOnce(recipe: Recipe): Promise<Built> {
  const unused = new Set(recipe.patches);
  const { outputFiles, metafile } = await build({
    stdin: { contents: recipe.entry, resolveDir: recipe.resolveDir },
    absWorkingDir: RUNNER_SOURCE,
    bundle: true,
    format: 'cjs',
    platform: 'neutral',
    mainFields: ['main'],
    conditions: ['node'],
    target: 'es2023',
    supported: { 'dynamic-import': false },
    minify: true,
    keepNames: true,
    legalComments: 'eof',
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [wiring(recipe, unused)],
    ...recipe.options,
    write: false,
    metafile: true,
  });
  for (const [file, find] of unused) {
    throw new Error(`The runner expects ${find} in ${file}. Reinstall the pinned packages.`);
  }
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return {
    code: outputFiles[0]?.text ?? '',
    externals: [...new Set(imports.map((item) => item.path))],
    inputs: metafile.inputs,
  };
}
