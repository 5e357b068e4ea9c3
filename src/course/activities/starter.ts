import type { Element } from '../mdx/elements.ts';
import { lineOf, type Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { Exercise, ExerciseFile, Variant } from '../types.ts';
import type { FileBlock } from './file-blocks.ts';
import { overlay, textsOf } from './overlay.ts';
import { decideRoles } from './roles.ts';

interface StarterParts {
  blocks: FileBlock[];
  /** What the stage before hands on. */
  inherited?: ExerciseFile[];
  solution?: FileBlock[];
  /** The blocks of every bug and refactor. */
  variants?: FileBlock[];
  preview?: string;
}

export interface Starter {
  files: ExerciseFile[];
  /** Also knows the files that only the solution has. */
  roleOf: (path: string) => ExerciseFile['role'];
}

export function buildStarter(element: Element, parts: StarterParts, source: Source): Starter {
  const { blocks, inherited = [], solution = [], variants = [], preview } = parts;
  const base = textsOf(inherited);
  const files = Object.entries({ ...base, ...overlay(base, blocks, source) }).map(
    ([path, text]) => {
      const flags = [...blocks, ...inherited].find((file) => file.path === path);
      return { path, text, readonly: flags?.readonly ?? false, hidden: flags?.hidden ?? false };
    },
  );

  const line = lineOf(element);
  const paths = files.map(({ path }) => path);
  if (files.every(({ hidden }) => hidden)) {
    const fix = 'Add a code block that starts like ```js file=fare.test.js';
    source.report(line, `<${element.name}> has no file to show.`, fix);
  }
  if (preview !== undefined && !paths.includes(preview)) {
    source.report(
      line,
      `The preview "${preview}" is not among the files.`,
      suggest(preview, paths),
    );
  }

  const pathsOf = (some: { path: string }[]): Set<string> => new Set(some.map(({ path }) => path));
  const varied = pathsOf(variants);
  const roleOf = decideRoles({
    versions: [...files, ...solution, ...variants],
    fixed: pathsOf(files.filter((file) => file.readonly || file.hidden)),
    helpers: pathsOf([
      ...[...blocks, ...solution].filter((block) => block.helper),
      ...inherited.filter((file) => file.role === 'test' && !varied.has(file.path)),
    ]),
    varied,
    code: pathsOf([
      ...inherited.filter((file) => file.role === 'code'),
      ...files.filter((file) => file.path === preview),
    ]),
  });
  return { files: files.map((file) => ({ ...file, role: roleOf(file.path) })), roleOf };
}

/** The files as a learner who has solved `stage` has them. After a red stage the code is unfixed. */
export function filesAfter(stage: Exercise): ExerciseFile[] {
  const files = new Map(stage.files.map((file) => [file.path, file]));
  for (const [path, text] of Object.entries(stage.solution.files)) {
    const role = Object.hasOwn(stage.solution.code, path) ? 'code' : 'test';
    if (stage.goal === 'red' && role === 'code') continue;
    files.set(path, { readonly: false, hidden: false, ...files.get(path), path, text, role });
  }
  return [...files.values()];
}

/** The faulty versions of the code that the tests of anyone who has passed `stage` catch. */
export function bugsAfter(stage: Exercise): Variant[] {
  const { goal, files, solution, bugs, earlierBugs, title, origin } = stage;
  const unfixed = textsOf(files.filter(({ path }) => Object.hasOwn(solution.code, path)));
  const originals = bugs.filter(({ original }) => original);
  return [
    ...(goal === 'red' ? [{ name: title, hint: '', files: unfixed, origin }] : []),
    ...(originals.length > 0 ? originals : bugs),
    ...earlierBugs,
  ];
}
