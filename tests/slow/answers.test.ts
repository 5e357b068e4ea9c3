// Model-written and model-labelled answers to exercises of the course, each with a known verdict.
import { expect, test } from 'vitest';
import { loadExercise } from '../../src/cli/load-course.ts';
import { BUNDLED_COURSE } from '../../src/course/read-course.ts';
import { grade } from '../../src/grader/grade.ts';
import { toGradingSpec } from '../../src/grader/spec.ts';
import answers from '../fixtures/answers.json' with { type: 'json' };
import { withGrader } from '../integration/grader/support.ts';

const { run } = withGrader();

test.each(answers)('$exercise: $name', async ({ exercise: id, files, shouldPass }) => {
  const { exercise } = await loadExercise(id, { course: BUNDLED_COURSE });
  const { passed, checks } = await grade(toGradingSpec(exercise), files, run, { failFast: true });
  expect(passed, checks.at(-1)?.message).toBe(shouldPass);
  // A weak answer must be stopped for what it lacks, and not because it is red.
  expect(checks[0]).toMatchObject({ kind: 'tests', passed: true });
});
