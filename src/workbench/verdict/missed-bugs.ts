import type { CheckResult } from '../../grader/types.ts';
import type { Files } from '../../runner/types.ts';
import type { Graded } from '../exercise/use-check.ts';

export interface MissedBug {
  check: CheckResult;
  files: Files;
  /** The promise under which it is shown. */
  promise?: number;
  /** Its place among the missed bugs. */
  order: number;
  /** An earlier Check missed it too. */
  missedBefore: boolean;
}

/** In the order of the promises that they break. */
export function missedBugs({ verdict, spec, missedBefore }: Graded): MissedBug[] {
  return verdict.checks
    .filter(({ kind }) => kind === 'bug')
    .map((check, at) => ({
      check,
      files: spec.bugs[at]?.files ?? {},
      promise: check.breaks && Math.min(...check.breaks),
      missedBefore: missedBefore.includes(check.name),
    }))
    .filter(({ check }) => !check.passed && !check.skipped)
    .sort((a, b) => (a.promise ?? 0) - (b.promise ?? 0))
    .map((bug, order) => ({ ...bug, order }));
}
