import { type PathConditionsMap, resolveExports, resolveImports } from 'resolve-pkg-maps';
import { disk } from './disk.ts';

interface PackageFile {
  name?: string;
  main?: unknown;
  imports?: PathConditionsMap;
  exports?: PathConditionsMap;
}

export function readPackage(folder: string): PackageFile {
  try {
    return JSON.parse(disk.read(`${folder}/package.json`)) ?? {};
  } catch {
    return {};
  }
}

/**
 * Where the package in `folder` sends a `#private` name, or its own name. The list is empty for a
 * path that it does not export, and there is none for a name that is not its to answer.
 */
export function mappedTargets(
  folder: string,
  specifier: string,
  conditions: string[],
): string[] | undefined {
  const { name, imports, exports } = readPackage(folder);
  if (imports && specifier.startsWith('#')) {
    try {
      return resolveImports(imports, specifier, conditions);
    } catch (cause) {
      const message = `Package import specifier "${specifier}" is not defined in package`;
      throw new Error(`${message} ${folder}/package.json`, { cause });
    }
  }
  if (!name || !exports || !`${specifier}/`.startsWith(`${name}/`)) return undefined;
  try {
    return resolveExports(exports, specifier.slice(name.length + 1), conditions);
  } catch {
    return [];
  }
}
