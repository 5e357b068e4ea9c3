// Whether a weakened answer misses a change, worked out with as few runs as will tell.
import { filesOf, type Suite } from '../../../grader/changes.ts';
import { withoutColour } from '../../../grader/conceal.ts';
import { isRed, testsOf, type FiledTest } from '../../../grader/results.ts';
import type { Weakening } from '../../../mutation/weakenings.ts';
import type { Files, RunResult, SourceLocation } from '../../../runner/types.ts';

/** A change to the code, and what the whole answer made of it up to its second failure. */
export interface Meeting {
  change: Files;
  whole: RunResult;
}

/** A second failing test rules out nearly every weakening, and a third adds little. */
export const TWO_FAILURES = { bail: 2 };

/** Whether the weakening is at the place where a test failed. If not, the test still fails. */
function touches(
  { path, spans, affects }: Weakening,
  test: FiledTest,
  { change, whole }: Meeting,
): boolean {
  const isHere = (place: SourceLocation | undefined): boolean =>
    place?.file === path &&
    spans.some(([first, last]) => place.line >= first && place.line <= last);
  const { file, location, failures } = test;
  const { frames = [], message = '' } = failures[0] ?? {};
  if (affects !== 'assertions') return isHere(location) || frames.some(isHere);

  const isCrash =
    Object.hasOwn(change, frames[0]?.file ?? '') && !withoutColour(message).includes('expect(');
  if (isCrash) return false;
  if (frames.some(isHere)) return true;
  if (frames.some((frame) => frame.file === file && frame.line !== location?.line)) return false;
  // An error that arrives late may not say which line waited for it: any of the test's, or a helper's.
  const starts = testsOf(whole.files).flatMap(
    (each) => (each.file === path && each.location?.line) || [],
  );
  const owners = spans.map(([first]) => Math.max(0, ...starts.filter((start) => start <= first)));
  return (
    !location || owners.some((owner) => owner === 0 || (file === path && owner === location.line))
  );
}

export const isGreenOnRightCode = async (suite: Suite, weakening: Weakening): Promise<boolean> =>
  !isRed(await suite.probe(filesOf(weakening)));

/** It takes tests to be independent of each other, so confirm a miss before reporting it. */
export async function misses(
  suite: Suite,
  weakening: Weakening,
  meeting: Meeting,
): Promise<boolean> {
  const { change, whole } = meeting;
  const failed = testsOf(whole.files, 'failed');
  const didNotLoad = whole.files.some(({ error, tests }) => error && tests.length === 0);
  // A change that hangs would cost the time limit in each run, and would make a poor bug.
  if (
    !isRed(whole) ||
    whole.stopped ||
    didNotLoad ||
    !failed.every((test) => touches(weakening, test, meeting))
  )
    return false;

  const { affects, weaker } = weakening;
  const [first] = failed;
  const isOnlyFailure =
    failed.length === 1 &&
    whole.files.length === suite.testFiles &&
    !whole.files.some(({ error }) => error);
  if (affects === 'test' && isOnlyFailure) return true;
  // What is caught without an assertion is caught with a loose one too.
  if (
    weaker &&
    !(await misses(suite, weaker, meeting)) &&
    (await isGreenOnRightCode(suite, weaker))
  )
    return false;

  const files = { ...change, ...filesOf(weakening) };
  if (affects === 'assertions' && first && suite.isIndependent) {
    const tests = [{ file: first.file, index: first.index }];
    if (isRed(await suite.probe(files, { tests }))) return false;
    if (isOnlyFailure) return true;
  }
  return !isRed(await suite.probe(files));
}
