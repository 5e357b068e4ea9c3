import { isTestFile } from '../../grader/paths.ts';
import { isLocked, solutionAnswer } from '../../grader/projects.ts';
import type { GradingSpec } from '../../grader/types.ts';
import type { Files } from '../../runner/types.ts';

const CHEATS: Record<string, string> = {
  'no tests': '',
  'expect(true).toBe(true)': "test('is true', () => { expect(true).toBe(true); });\n",
  'a test that always fails': "test('fails', () => { expect(true).toBe(false); });\n",
  'everything skipped': "test.skip('is skipped', () => { expect(true).toBe(true); });\n",
};

/** Answers that no exercise may accept. Each takes the place of all the learner's test files. */
export function cheatsFor(spec: GradingSpec): { name: string; files: Files }[] {
  const solution = solutionAnswer(spec);
  const locked = spec.files.filter(isLocked).map(({ path }) => path);
  const paths = [...spec.files.map(({ path }) => path), ...Object.keys(solution)];
  const tests = paths.filter((path) => isTestFile(path) && !locked.includes(path));

  // Where tests are the task, unfinished code must not be all that stops a cheat.
  const testsAreTheTask = tests.length > 0 && spec.bugs.length > 0;
  const code = testsAreTheTask && spec.goal === 'green' ? spec.solutionCode : {};
  const targets = tests.length > 0 ? tests : ['cheat.test.js'];
  return Object.entries(CHEATS).map(([name, text]) => ({
    name,
    files: { ...code, ...Object.fromEntries(targets.map((path) => [path, text])) },
  }));
}
