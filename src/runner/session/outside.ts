import path from 'node:path';
import vm from 'node:vm';
import { createContext } from '../kernel/contexts.ts';
import { outerGlobal } from '../kernel/outer-scope.ts';
import type { Job } from '../protocol.ts';
import { builtIn, isBuiltIn } from './built-ins.ts';
import { disk, isInProject } from './disk.ts';
import { resolveModule } from './resolve-module.ts';
import { compiledCode } from './transformer.ts';

/** Gives a module's default export, or all its exports if it has none. */
export type LoadOutside = (file: string) => unknown;

const PARAMETERS = ['module', 'exports', 'require', '__dirname', '__filename'];
const RESOLVING = { conditionNames: ['node'], extensions: ['.js', '.json', '.ts', '.cjs', '.mjs'] };

/** Loads what Jest loads outside any test's sandbox: configuration, global setup, environments. */
export function createOutsideLoader(job: Job): LoadOutside {
  const modules = new Map<string, { exports: unknown }>();
  const parsingContext = createContext(Object.create(outerGlobal));
  parsingContext.global = parsingContext;

  function load(filename: string): unknown {
    const known = modules.get(filename);
    if (known) return known.exports;
    const source = disk.read(filename);
    if (filename.endsWith('.json')) return JSON.parse(source);

    const folder = path.dirname(filename);
    const resolve = (specifier: string): string => {
      const found = resolveModule(folder, specifier, RESOLVING);
      if (found) return found;
      const error = new Error(`Cannot find module '${specifier}' from '${filename}'`);
      throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
    };
    const require = (name: string): unknown =>
      isBuiltIn(name) ? builtIn(name) : load(resolve(name));
    const code = isInProject(filename) ? compiledCode(job, filename, source) : source;
    const run = vm.compileFunction(code, PARAMETERS, { filename, parsingContext });
    const module = { exports: {} };
    modules.set(filename, module);
    run.call(
      module.exports,
      module,
      module.exports,
      Object.assign(require, { resolve }),
      folder,
      filename,
    );
    return module.exports;
  }

  return (file) => {
    const exports = load(file) as { __esModule?: boolean; default?: unknown } | undefined;
    return exports?.__esModule ? (exports.default ?? exports) : exports;
  };
}
