import type { Grading, Trial } from '../grading.ts';
import { brokenFile } from '../results.ts';
import type { CheckResult, GradingSpec } from '../types.ts';
import { explain, troubleIn, troubleSince } from './trouble.ts';

type Variant = GradingSpec['refactors'][number];

/** `whole`: go on after the first failure. */
export function runBug(
  grading: Grading,
  reference: Trial,
  bug: Variant,
  whole: boolean,
): Promise<Trial> {
  return grading.run(
    { ...reference.files, ...bug.files },
    { bail: !whole, opaque: Object.keys(bug.files) },
  );
}

/** The tests were green on the reference code, so whatever turns the run red has caught the bug. */
export function judgeBug(
  grading: Grading,
  reference: Trial,
  bug: GradingSpec['bugs'][number],
  trial: Trial,
): CheckResult {
  const { say, list } = grading;
  const { name, breaks = [] } = bug;
  const heading = { kind: 'bug', name, ...(breaks.length > 0 && { breaks }) } as const;
  const trouble = troubleIn(grading, trial, reference);
  if (!trouble) return { ...heading, passed: false, message: bug.hint || say('bug.missed') };
  // A project too large to start has shown nothing.
  if (trouble.stopped === 'input')
    return { ...heading, passed: false, ...explain(trouble, String) };

  const file = brokenFile(trial.result)?.file;
  const describe = (): string => {
    if (trouble.tests) return say('bug.caught', { tests: list(trouble.tests) });
    return file === undefined ? say('bug.stopped') : say('bug.broke', { file });
  };
  return { ...heading, passed: true, ...explain(trouble, describe) };
}

export async function judgeRefactor(
  grading: Grading,
  reference: Trial,
  refactor: Variant,
): Promise<CheckResult> {
  const { say } = grading;
  const heading = { kind: 'refactor', name: refactor.name } as const;
  const trial = await grading.run({ ...reference.files, ...refactor.files });
  const trouble = troubleSince(grading, trial, reference);
  if (!trouble) return { ...heading, passed: true, message: say('refactor.passed') };
  const hint = refactor.hint || say('refactor.hint');
  const detail = explain(trouble, (what) => say('refactor.failed', { what, hint }));
  return { ...heading, passed: false, ...detail };
}
