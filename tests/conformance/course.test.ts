// To try a part of the course: CHAPTERS=timers,jsdom/dom-matchers npx vitest run conformance/course
import { describe, expect, test } from 'vitest';
import { BUNDLED_COURSE, readCourse } from '../../src/course/read-course.ts';
import type { Exercise, Playground } from '../../src/course/types.ts';
import { checkRequest } from '../../src/grader/check-request.ts';
import { isTestFile } from '../../src/grader/paths.ts';
import { solvedProject, textsOf } from '../../src/grader/projects.ts';
import { toGradingSpec } from '../../src/grader/spec.ts';
import type { RunRequest } from '../../src/runner/types.ts';
import { messagesOf, statusesOf } from './real-jest/outcome.ts';
import { sideBySide } from './real-jest/side-by-side.ts';

const wanted = process.env.CHAPTERS?.split(',');
const { course } = await readCourse(BUNDLED_COURSE);
const lessons = course.chapters
  .flatMap((chapter) => chapter.lessons)
  .filter(({ id }) => wanted?.some((part) => `${id}/`.startsWith(`${part}/`)) ?? true);

function projectsOfExercise(exercise: Exercise): [string, RunRequest][] {
  const { id, environment, bugs, refactors, checks } = exercise;
  const spec = toGradingSpec(exercise);
  const solved = solvedProject(spec);
  const hasTests = Object.keys(solved).some(isTestFile);
  const variants = [...(hasTests ? [{ name: 'solution', files: {} }] : []), ...bugs, ...refactors];
  return [
    ...variants.map(({ name, files }) => ({ name, files: { ...solved, ...files }, environment })),
    ...checks.map(({ name, files }) => ({ name, ...checkRequest(spec, solved, files) })),
  ].map(({ name, ...request }) => [`${id}: ${name}`, request]);
}

function projectOfPlayground({ id, files, environment }: Playground): [string, RunRequest] {
  return [id, { files: textsOf(files), environment }];
}

const projects = lessons.flatMap((lesson) => [
  ...lesson.playgrounds.map(projectOfPlayground),
  ...lesson.exercises.flatMap(projectsOfExercise),
]);
const runInBoth = sideBySide();

describe('the course has the same statuses in the runner as under real Jest', () => {
  test('there is something to compare', () => {
    expect(projects).not.toEqual([]);
  });

  test.concurrent.for(projects)('%s', async ([, request], { expect }) => {
    const { ours, real, stopped } = await runInBoth(request);
    const context = [
      ...['The runner said:', stopped?.message, ...messagesOf(ours)],
      ...['Real Jest said:', ...messagesOf(real)],
    ].map((message) => message?.slice(0, 600));
    expect(statusesOf(ours), context.filter(Boolean).join('\n')).toEqual(statusesOf(real));
  });
});
