import { createRequire } from 'node:module';
import path from 'node:path';
import { reexport, type Recipe } from '../bundle.ts';

export type OwnRecipe = Pick<Recipe, 'stubs' | 'patches' | 'options'> & {
  file: string;
  /** Its default export is the module. */
  isDefault?: boolean;
  /** Packages that the session lends it. */
  borrows?: string[];
};

export const EMPTY = 'module.exports = {};';
export const NO_COLOUR = 'module.exports = { stdout: false, stderr: false };';
export const inPackage = (name: string, file = 'build/index.js'): RegExp =>
  new RegExp(`${name}/${file}$`.replaceAll('/', '[\\\\/]'));

const packageFolder = (name: string): string =>
  path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
/** The copy of a package or file that the named package itself would load. */
export const asSeenBy = (name: string, specifier: string): string => {
  const file = createRequire(path.join(packageFolder(name), 'index.js')).resolve(specifier);
  return reexport(file);
};
