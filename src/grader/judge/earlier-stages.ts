import type { Grading, Trial } from '../grading.ts';
import { solvedProject } from '../projects.ts';
import { isRed } from '../results.ts';
import { runBug } from './variants.ts';

/** Whether the tests miss a bug that they caught in an earlier stage. `ran`: there are any. */
export async function hasLostItsTests(
  grading: Grading,
  reference: Trial,
  ran: boolean,
): Promise<boolean> {
  const { spec, lenient } = grading;
  const model = { ...reference, files: solvedProject(spec) };
  const lost = (lenient ? [] : (spec.earlierBugs ?? [])).map(async (bug) => {
    if (ran && isRed((await runBug(grading, reference, bug, false)).result)) return false;
    // A stage may move on so far that its own solution no longer meets the bug.
    const { result } = await runBug(grading, model, bug, false);
    return !result.stopped && isRed(result);
  });
  return (await Promise.all(lost)).includes(true);
}
