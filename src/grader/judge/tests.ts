import type { Files, RunRequest, RunResult } from '../../runner/types.ts';
import { withoutColour } from '../conceal.ts';
import type { Grading, Trial } from '../grading.ts';
import { isConfig, isTestFile } from '../paths.ts';
import { afterRun, givenTests, referenceProject, starterProject } from '../projects.ts';
import { isRed, lostTests, namesOf, testsOf } from '../results.ts';
import { needsTests } from '../spec.ts';
import type { CheckResult } from '../types.ts';
import type { StringKey } from '../words.ts';
import { judgeAwaiting } from './awaiting.ts';
import { hasLostItsTests } from './earlier-stages.ts';
import { explain, troubleIn } from './trouble.ts';

const NOTHING_RAN: RunResult = {
  success: true,
  files: [],
  warnings: [],
  written: {},
  durationMs: 0,
};

/** The green runs that the rest of the verdict builds on. Their files hold any new snapshots. */
export interface Baseline {
  /** What bugs and refactors are compared with. */
  reference: Trial;
  /** What rules look at: the learner's own project, or the reference when the goal is red. */
  observed: Trial;
}

export interface TestsJudgement {
  check: CheckResult;
  baseline?: Baseline;
}

/** Whether the learner's tests pass, or for a red goal fail, where they should. */
export async function judgeTests(
  grading: Grading,
  watch: Omit<RunRequest, 'files'>,
): Promise<TestsJudgement> {
  const { spec, learner, say } = grading;
  const red = spec.goal === 'red';
  const heading = { kind: 'tests', name: say('tests.name') } as const;
  const fail = (key: StringKey, values?: Record<string, string>): TestsJudgement => ({
    check: { ...heading, passed: false, message: say(key, values) },
  });
  const failIn = (trial: Trial, key: StringKey): TestsJudgement | undefined => {
    const trouble = troubleIn(grading, trial);
    const detail = trouble && explain(trouble, (what) => say(key, { what }));
    return detail && { check: { ...heading, passed: false, ...detail } };
  };

  // With the same settings for each, projects that turn out to be equal cost one run.
  const settings = { ...watch, sealed: givenTests(spec).length > 0 };
  const run = (files: Files): Promise<Trial> => runTests(grading, files, settings);
  const [own, reference] = await Promise.all([run(learner), run(referenceProject(spec, learner))]);
  const unawaited = judgeAwaiting(grading, red ? reference : own);
  if (unawaited) return { check: { ...heading, passed: false, ...unawaited } };
  const failed =
    (red ? undefined : failIn(own, 'tests.failing')) ?? failIn(reference, 'tests.reference');
  if (failed) return failed;

  const observed = red ? reference : own;
  const ran = testsOf(observed.result.files, 'passed').length > 0;
  if (!ran && needsTests(spec)) {
    return fail(testsOf(observed.result.files).length > 0 ? 'tests.allSkipped' : 'tests.none');
  }
  const file = leftOutFile(grading, observed.result);
  if (file) return fail('tests.leftOut', { file });
  const given = reference.result.files.filter((each) => givenTests(spec).includes(each.file));
  const shutOut = red ? [] : namesOf(lostTests(given, own.result.files));
  if (shutOut.length > 0) return fail('tests.shutOut', { tests: grading.list(shutOut) });
  if (red && !isRed(own.result)) return fail('tests.notRed');
  if (red && !isRed((await run(starterProject(spec, learner))).result)) {
    return fail('tests.redByEdit');
  }

  const baseline = { reference: settle(reference), observed: settle(observed) };
  // A snapshot that never matches twice would seem to catch every bug.
  if (Object.keys(reference.result.written).length > 0) {
    const unstable = failIn(await run(baseline.reference.files), 'tests.unstable');
    if (unstable) return unstable;
  }
  if (await hasLostItsTests(grading, baseline.reference, ran)) return fail('tests.deleted');
  const message = say(red ? 'tests.red' : ran ? 'tests.passed' : 'tests.optional');
  return { check: { ...heading, passed: true, message }, baseline };
}

const settle = ({ files, result }: Trial): Trial => ({
  files: afterRun(files, result.written),
  result,
});

/** Jest fails a project with no tests, and a file with none. Here that may be no fault. */
async function runTests(
  grading: Grading,
  files: Files,
  watch: Omit<RunRequest, 'files'>,
): Promise<Trial> {
  if (!Object.keys(files).some((path) => isTestFile(path) || isConfig(path))) {
    return { files, result: NOTHING_RAN };
  }
  const { result } = await grading.run(files, watch);
  if (result.stopped?.reason === 'config' && /no tests found/i.test(result.stopped.message)) {
    return { files, result: NOTHING_RAN };
  }
  const filled = result.files.filter(
    ({ error }) => !withoutColour(error?.message ?? '').includes('must contain at least one test'),
  );
  const excused = !needsTests(grading.spec) || filled.length === 0;
  return { files, result: excused ? { ...result, files: filled } : result };
}

/** A test file of the lesson's that a configuration of the learner's own kept from running. */
function leftOutFile({ spec, learner }: Grading, result: RunResult): string | undefined {
  const inLesson = (path: string): boolean =>
    path in spec.solutionFiles || spec.files.some((file) => file.path === path);
  if (Object.keys(learner).filter(isConfig).every(inLesson)) return undefined;
  return givenTests(spec).find((path) => {
    const tests = result.files.find(({ file }) => file === path)?.tests;
    return !tests || tests.some(({ status }) => status === 'pending');
  });
}
