import path from 'node:path';
import { loadExercise } from '../../../src/cli/load-course.ts';
import { BUNDLED_COURSE } from '../../../src/course/read-course.ts';
import { isTestFile } from '../../../src/grader/paths.ts';
import { solvedProject } from '../../../src/grader/projects.ts';
import { toGradingSpec } from '../../../src/grader/spec.ts';

/** Inside the repository, so that the peers find its packages. */
export const SCRATCH = path.resolve(import.meta.dirname, '../../../.cache/bench');

const EXERCISES = {
  Plain: 'assertions/choosing-matchers',
  Timers: 'timers/advancing-time',
  'DOM, user-event': 'events/fire-event-and-user-event',
  React: 'react-and-snapshots/rendering-components',
  HTTP: 'back-ends/testing-endpoints',
};

let edits = 0;

/** An exercise with its solution in place. */
async function subjectOf([kind, lesson]: [string, string]) {
  const { exercise } = await loadExercise(lesson, { course: BUNDLED_COURSE });
  const files = solvedProject(toGradingSpec(exercise));
  const testFile = Object.keys(files).find(isTestFile)!;
  return {
    kind,
    lesson,
    name: exercise.id.split('#')[1]!,
    environment: exercise.environment,
    files,
    testFile,
    /** The test file with code that no run has seen, so that nothing comes from a cache. */
    edited: () => `${files[testFile]}\nvoid '${process.pid}-${++edits}';\n`,
  };
}

export type Subject = Awaited<ReturnType<typeof subjectOf>>;
export const loadSubjects = () => Promise.all(Object.entries(EXERCISES).map(subjectOf));
