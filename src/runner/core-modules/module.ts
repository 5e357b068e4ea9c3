import { manifest } from '../kernel/modules.ts';

const NEEDS_PREFIX = ['sqlite'];

const builtinModules = ['node:process', ...Object.keys(manifest.modules)]
  .filter((id) => id.startsWith('node:') && !id.startsWith('node:internal/'))
  .map((id) => (NEEDS_PREFIX.includes(id.slice(5)) ? id : id.slice(5)));
const names = new Set(builtinModules.flatMap((name) => [name, `node:${name}`]));

/** Jest makes a test's own `Module`, with a working `createRequire`, from this one. */
function Module(): void {}

export default Object.assign(Module, {
  Module,
  builtinModules,
  globalPaths: [],
  isBuiltin: (name: string): boolean => names.has(name),
  createRequire: (): never => {
    throw new Error('createRequire works only inside a test file.');
  },
});
