import type { RuleUse } from '../../course/types.ts';
import type { FileResult, SourceLocation } from '../../runner/types.ts';
import type { Grading, Trial } from '../grading.ts';
import { isTestFile } from '../paths.ts';
import { testsOf, type FiledTest } from '../results.ts';
import type { CheckResult } from '../types.ts';

export type RuleOptions = RuleUse['options'];
export type Outcome = Omit<CheckResult, 'kind' | 'name'>;

export interface Rule {
  /** The calls that the runner must record. */
  apis?(options: RuleOptions): string[];
  needsCoverage?: boolean;
  /** Bug runs must go on after their first failure. */
  needsWholeBugRuns?: boolean;
  judge(context: RuleContext, options: RuleOptions): Outcome | Promise<Outcome>;
}

interface OtherRuns {
  reference: Trial;
  bugRuns(): Promise<Trial[]>;
  checkRuns(): Promise<Trial[]>;
}

export interface RuleContext extends Grading, OtherRuns {
  /** The green run of the learner's tests, with what the runner observed. */
  observed: Trial;
  /** The learner's test files in it; or the lesson's, in an exercise that supplies all its tests. */
  files: FileResult[];
  /** The tests of `files` that ran. */
  tests: FiledTest[];
  /** Adds the place to a description, if it is in a file of the learner's. */
  locate(what: string, location?: SourceLocation): string;
}

export function ruleContext(grading: Grading, observed: Trial, others: OtherRuns): RuleContext {
  const { spec, isOwn, say } = grading;
  const own = observed.result.files.filter(({ file }) => isOwn(file));
  const asksForTests = spec.files.some(({ path }) => isOwn(path) && isTestFile(path));
  const files = own.length > 0 || asksForTests ? own : observed.result.files;
  return {
    ...grading,
    ...others,
    observed,
    files,
    tests: testsOf(files, 'passed'),
    locate: (what, location) =>
      location && isOwn(location.file) ? say('at', { what, ...location }) : what,
  };
}

export const held = (message: string): Outcome => ({ passed: true, message });

export const broken = (message: string, tests: string[] = []): Outcome => ({
  passed: false,
  message,
  ...(tests.length > 0 && { tests: [...new Set(tests)] }),
});
