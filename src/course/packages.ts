import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** `@scope/name/part` gives `@scope/name`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The version of a package that is installed for the course in `directory`, or with Redgreen. */
export function installedVersion(name: string, directory: string): string | undefined {
  // A package's `exports` may hide its package.json from `require`, so this looks for the file.
  const manifest = [path.join(directory, 'course.yaml'), import.meta.url]
    .flatMap((from) => createRequire(from).resolve.paths(`${name}/package.json`) ?? [])
    .map((folder) => path.join(folder, name, 'package.json'))
    .find(existsSync);
  return manifest && (JSON.parse(readFileSync(manifest, 'utf8')).version ?? '*');
}

/** The version of each of a course's own packages, by name. */
export function installedVersions(course: {
  packages: string[];
  directory: string;
}): Record<string, string> {
  const names = course.packages.map(packageOf);
  return Object.fromEntries(
    names.map((name) => [name, installedVersion(name, course.directory) ?? 'latest']),
  );
}
