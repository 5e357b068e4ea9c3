import { isBuiltin } from 'node:module';
import path from 'node:path';
import { packageOf } from '../packages.ts';
import type { Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { FileBlock } from './file-blocks.ts';
import { importsOf, isScript, resolveImport } from './imports.ts';

/** Settings with which Jest finds modules in ways that only a run can follow. */
const CUSTOM_RESOLUTION =
  /\b(moduleNameMapper|moduleDirectories|modulePaths|moduleFileExtensions)\b/;

/** Reports each import in `blocks` that neither a package nor one of `all` the files provides. */
export function checkImports(
  blocks: FileBlock[],
  all: { path: string; text: string }[],
  source: Source,
): void {
  if (!source.packages || all.some(({ text }) => CUSTOM_RESOLUTION.test(text))) return;
  const packages = [...new Set(source.packages.map(packageOf))];
  const paths = all.map((file) => file.path);
  const withVirtualMocks = all.filter(({ text }) => /\bvirtual\s*:\s*true/.test(text));
  const isVirtual = (specifier: string): boolean =>
    withVirtualMocks.some(({ text }) =>
      [...text.matchAll(/[mM]ock\(\s*['"]([^'"]+)/g)].some(
        ([, name = '']) => path.posix.basename(name) === path.posix.basename(specifier),
      ),
    );
  const isProvided = (specifier: string): boolean =>
    isBuiltin(specifier) ||
    packages.includes(packageOf(specifier)) ||
    paths.some((file) =>
      ['__mocks__', 'node_modules'].some((folder) => file.includes(`${folder}/${specifier}`)),
    );

  for (const block of blocks.filter((each) => isScript(each.path))) {
    const text = block.isDiff ? block.text.replace(/^(?:\+(.*)|.*)/gm, '$1') : block.text;
    for (const { specifier, line, eager } of importsOf(text)) {
      if (!eager || isVirtual(specifier)) continue;
      const at = block.line + (block.inline ? line : 0);
      const imports = `${block.path} imports "${specifier}"`;
      if (specifier.startsWith('.')) {
        if (resolveImport(specifier, block.path, paths)) continue;
        const known = paths.map((file) => specifierFor(file, block.path));
        const fix = suggest(specifier, known, 'Add a block for that file, or correct the path.');
        source.report(at, `${imports}, which is not among the files.`, fix);
      } else if (!isProvided(specifier)) {
        const name = packageOf(specifier);
        const install = `Install ${name} and add it to "packages" in course.yaml.`;
        const fix = resolveImport(specifier, block.path, paths)
          ? `Did you mean "./${specifier}"?`
          : suggest(name, packages, install);
        source.report(at, `${imports}, which the runner does not have.`, fix);
      }
    }
  }
}

function specifierFor(file: string, from: string): string {
  const relative = path.posix.relative(path.posix.dirname(from), file).replace(/\.[jt]sx?$/, '');
  return relative.startsWith('.') ? relative : `./${relative}`;
}
