import type { ExerciseFile } from '../types.ts';
import { importsOf, resolveImport } from './imports.ts';

const TEST_FILE = /(^|[./])(test|spec)\.[mc]?[jt]sx?$|(^|\/)__(tests|mocks|snapshots)__\/|\.snap$/;
const JEST_CONFIG = /^jest\.config\.([mc]?[jt]s|json)$/;
const SETUP_OPTION = /\bsetupFiles(?:AfterEnv)?["']?\s*:\s*\[([^\]]*)\]/g;

interface Version {
  path: string;
  text: string;
}

export interface RoleEvidence {
  /** Every version of every file: the starter's, the solution's, the bugs' and the refactors'. */
  versions: Version[];
  /** Read-only and hidden files. */
  fixed: Set<string>;
  /** Flagged `helper`. */
  helpers: Set<string>;
  /** Changed by a bug or a refactor. */
  varied: Set<string>;
  /** Known to be code for another reason, such as having been code in the stage before. */
  code: Set<string>;
}

/**
 * Tells the learner's tests from the code under test. A wrong `code` would lay the solution's
 * helper over the learner's own, and so reject a right answer.
 */
export function decideRoles(evidence: RoleEvidence): (path: string) => ExerciseFile['role'] {
  const { versions, fixed, helpers, varied } = evidence;
  const paths = [...new Set(versions.map(({ path }) => path))];
  const configs = versions.filter(isJestConfig);
  const tests = new Set([
    ...helpers,
    ...paths.filter((path) => TEST_FILE.test(path)),
    ...configs.map(({ path }) => path).filter((path) => !fixed.has(path)),
    ...configs.flatMap(({ text }) => setupFilesOf(text, paths)).filter((path) => !varied.has(path)),
  ]);
  // With nothing to vary, nothing tells a helper from code that the learner is to write.
  if (varied.size === 0) return (path) => (tests.has(path) ? 'test' : 'code');

  const code = new Set([...varied, ...fixed, ...evidence.code].filter((path) => !tests.has(path)));
  // A Set's iterator also visits what is added on the way.
  for (const path of code) {
    for (const { text } of versions.filter((version) => version.path === path)) {
      for (const { specifier } of importsOf(text.replace(/^[+ ]/gm, ''))) {
        const imported = specifier.startsWith('.') && resolveImport(specifier, path, paths);
        if (imported && !tests.has(imported)) code.add(imported);
      }
    }
  }
  return (path) => (code.has(path) ? 'code' : 'test');
}

function isJestConfig({ path, text }: Version): boolean {
  return JEST_CONFIG.test(path) || (path === 'package.json' && /"jest"\s*:\s*\{/.test(text));
}

function setupFilesOf(config: string, paths: string[]): string[] {
  return [...config.matchAll(SETUP_OPTION)]
    .flatMap(([, list = '']) => [...list.matchAll(/['"`](?:<rootDir>\/)?([^'"`]+)['"`]/g)])
    .flatMap(([, name = '']) => resolveImport(name, 'jest.config.js', paths) ?? []);
}
