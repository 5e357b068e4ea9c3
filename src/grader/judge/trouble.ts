import type { Grading, Trial } from '../grading.ts';
import { brokenFile, failedNames, isRed, lostTests, namesOf } from '../results.ts';
import type { CheckResult } from '../types.ts';

export interface Trouble extends Pick<CheckResult, 'tests' | 'failure' | 'stopped'> {
  /** A sentence that says what went wrong. */
  what: string;
}

/** Why a run is red, if it is. `baseline` lends its test names. */
export function troubleIn(grading: Grading, trial: Trial, baseline = trial): Trouble | undefined {
  const { result } = trial;
  if (!isRed(result)) return undefined;
  const { say, list } = grading;
  const evidence = grading.evidence(trial);
  const show = (text: string): string => grading.conceal(text, trial);

  const broken = brokenFile(result);
  if (broken) return { what: say('what.broken', { file: broken.file }), ...evidence };

  const tests = failedNames(result, baseline.result).map(show);
  if (tests.length > 0 || !result.stopped) {
    return { what: say('what.failed', { tests: list(tests) }), tests, ...evidence };
  }
  const message = show(result.stopped.message);
  const stopped = result.stopped.reason;
  if (result.stopped.test === undefined) return { what: say('what.stopped', { message }), stopped };
  const test = show(result.stopped.test);
  return { what: say('what.stoppedIn', { test: list([test]), message }), tests: [test], stopped };
}

/** As `troubleIn`, but a test that passed in `baseline` must also still be there. */
export function troubleSince(grading: Grading, trial: Trial, baseline: Trial): Trouble | undefined {
  const trouble = troubleIn(grading, trial, baseline);
  if (trouble) return trouble;
  const lost = namesOf(lostTests(baseline.result.files, trial.result.files));
  if (lost.length === 0) return undefined;
  const tests = lost.map((name) => grading.conceal(name, baseline));
  return { what: grading.say('what.lost', { tests: grading.list(tests) }), tests };
}

/** Words a trouble. `wrap` puts its sentence into a fuller message. */
export function explain(
  { what, ...evidence }: Trouble,
  wrap: (what: string) => string,
): Pick<CheckResult, 'message' | 'tests' | 'failure' | 'stopped'> {
  return { message: wrap(what), ...evidence };
}
