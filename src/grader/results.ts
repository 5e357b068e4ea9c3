import type { Failure, FileResult, RunResult, TestResult, TestStatus } from '../runner/types.ts';

/** Titles can repeat, and can change between runs, so a test is known by `file` and `index`. */
export interface FiledTest extends TestResult {
  file: string;
}

export function testsOf(files: FileResult[], status?: TestStatus): FiledTest[] {
  return files
    .flatMap(({ file, tests }) => tests.map((test) => ({ ...test, file })))
    .filter((test) => status === undefined || test.status === status);
}

export const namesOf = (tests: TestResult[]): string[] => tests.map((test) => test.fullName);

export const brokenFile = (result: RunResult): FileResult | undefined =>
  result.files.find((file) => file.error);

/** Not `success`, which an unmet `coverageThreshold` also turns off. */
export function isRed(result: RunResult): boolean {
  return Boolean(result.stopped ?? brokenFile(result) ?? testsOf(result.files, 'failed')[0]);
}

export function firstFailure(result: RunResult): Failure | undefined {
  return brokenFile(result)?.error ?? testsOf(result.files, 'failed')[0]?.failures[0];
}

/** The tests that passed in `before` and have no passing counterpart in `after`. */
export function lostTests(before: FileResult[], after: FileResult[]): FiledTest[] {
  return before.flatMap((file) => {
    const was = testsOf([file], 'passed');
    const counterpart = after.filter((other) => other.file === file.file);
    const now = testsOf(counterpart, 'passed');
    if (now.length >= was.length) return [];
    const stillThere = new Set(namesOf(now));
    const gone = was.filter((test) => !stillThere.has(test.fullName));
    return gone.length > 0 ? gone : was.slice(now.length);
  });
}

/** The failed tests of `result`, under the names that the learner saw in `baseline`. */
export function failedNames(result: RunResult, baseline: RunResult): string[] {
  return result.files.flatMap((file) => {
    const known = baseline.files.find((other) => other.file === file.file)?.tests;
    const aligned = known?.length === file.tests.length ? known : undefined;
    return testsOf([file], 'failed').map((test) => (aligned?.[test.index] ?? test).fullName);
  });
}
