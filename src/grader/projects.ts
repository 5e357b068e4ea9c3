import type { ExerciseFile } from '../course/types.ts';
import type { Files } from '../runner/types.ts';
import { isTestFile, normalise, pick } from './paths.ts';
import type { GradingSpec } from './types.ts';

export const isLocked = (file: ExerciseFile): boolean => file.readonly || file.hidden;

/** The test files that come with the exercise, and that the learner cannot edit. */
export function givenTests({ files }: GradingSpec): string[] {
  return files.filter((file) => isLocked(file) && isTestFile(file.path)).map(({ path }) => path);
}

export function textsOf(files: ExerciseFile[]): Files {
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

/** The submission over the starter. Read-only and hidden files are always the lesson's. */
export function learnerProject(spec: GradingSpec, submission: Files): Files {
  const submitted = Object.entries(submission).flatMap(([name, text]): [string, string][] => {
    const path = normalise(name);
    return path === undefined || path.split('/').includes('node_modules') ? [] : [[path, text]];
  });
  return {
    ...textsOf(spec.files),
    ...Object.fromEntries(submitted),
    ...textsOf(spec.files.filter(isLocked)),
  };
}

/** The learner's tests, and any files that they added, on the starter's code. */
export function starterProject(spec: GradingSpec, learner: Files): Files {
  return { ...learner, ...textsOf(spec.files.filter((file) => file.role === 'code')) };
}

/** The learner's tests, and any files that they added, on the reference code. */
export function referenceProject(spec: GradingSpec, learner: Files): Files {
  return { ...starterProject(spec, learner), ...spec.solutionCode };
}

/** The files that have a tab. */
export function visibleFiles(spec: GradingSpec, learner: Files): Files {
  return pick(learner, (path) => !spec.files.some((file) => file.hidden && file.path === path));
}

/** A project as a run left it, with the snapshots that Jest wrote. */
export function afterRun(files: Files, written: Record<string, string | null>): Files {
  const entries = Object.entries({ ...files, ...written });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== null),
  );
}

/** The solution as a learner would hand it in. For a red goal, that leaves the code as it is. */
export function solutionAnswer({ goal, solutionFiles, solutionCode }: GradingSpec): Files {
  return pick(solutionFiles, (path) => goal === 'green' || !Object.hasOwn(solutionCode, path));
}

/** The solution's tests on the reference code. */
export function solvedProject(spec: GradingSpec): Files {
  return referenceProject(spec, learnerProject(spec, solutionAnswer(spec)));
}
