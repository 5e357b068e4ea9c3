import { MODULE_MARK, type Manifest } from '../manifest.ts';
import { precompile, type ModuleFunction } from './contexts.ts';
import { compileOuter } from './outer-scope.ts';

export type Require = <T = unknown>(id: string) => T;

const MODULE_PARAMETERS = ['module', 'exports', 'require', '__dirname', '__filename', 'jest'];
const sources = new Map<string, string>();
const outerFunctions = new Map<string, ReturnType<typeof compileOuter>>();
const innerFunctions = new Map<string, (context: object) => ModuleFunction>();

export const manifest: Manifest = { modules: {}, libraries: {} };

/** Loading is synchronous, so a run that needs a module we lack has to start again. */
export const moduleEvents: { missing?: (id: string) => void } = {};

export function addChunk(chunk: string): void {
  for (const part of chunk.split(MODULE_MARK).slice(1)) {
    const end = part.indexOf('\n');
    sources.set(part.slice(0, end), part.slice(end + 1));
  }
}

function sourceOf(id: string): string {
  const source = sources.get(id);
  if (source !== undefined) return source;
  if (!Object.hasOwn(manifest.modules, id)) {
    const error = new Error(`Cannot find module '${id}'`);
    throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
  }
  moduleEvents.missing?.(id);
  throw new Error(`${id} has not been downloaded yet.`);
}

/** A module's name in stacks. Jest leaves such paths out of its reports. */
export function fileOf(id: string): string {
  if (id.startsWith('node:')) return id;
  const name = id.startsWith('npm:') ? id.slice(4).replace(/\?.*|\/\*$/, '') : `@jest/${id}`;
  return `/node_modules/${name}/build/index.js`;
}

function cached<T>(cache: Map<string, T>, id: string, make: () => T): T {
  if (!cache.has(id)) cache.set(id, make());
  return cache.get(id) as T;
}

/** A module that runs inside a test's sandbox: Jest's framework, or a library. */
export function innerFunction(id: string): (context: object) => ModuleFunction {
  return cached(innerFunctions, id, () =>
    precompile(sourceOf(id), MODULE_PARAMETERS, fileOf(id), true),
  );
}

/** Modules outside the sandbox, each evaluated once. `given` answers first. */
export function createRegistry(given: (id: string) => unknown): Require {
  const modules = new Map<string, { exports: unknown }>();
  const require = <T>(id: string): T => {
    const known = given(id) ?? modules.get(id)?.exports;
    if (known !== undefined) return known as T;
    const run = cached(outerFunctions, id, () => compileOuter(sourceOf(id), fileOf(id)));
    const module = { exports: {} };
    modules.set(id, module);
    try {
      run(module, module.exports, require);
    } catch (error) {
      modules.delete(id);
      throw error;
    }
    return module.exports as T;
  };
  return require;
}

/** Bundled modules, by the paths at which Jest believes them to be. */
export const standIns = new Map<string, { id: string; member?: string }>();

/** Values that other bundles import by id: the kernel's files, and what the session shares. */
export const provided = new Map<string, unknown>();

/** The modules that last as long as the worker. Tests never get these. */
export const lasting = createRegistry((id) => provided.get(id));
