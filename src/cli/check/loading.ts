import type { Variant } from '../../course/types.ts';
import { withoutColour } from '../../grader/conceal.ts';
import { isConfig, isScript, isTestFile } from '../../grader/paths.ts';
import { solvedProject } from '../../grader/projects.ts';
import { testsOf } from '../../grader/results.ts';
import type { CheckResult, GradingSpec } from '../../grader/types.ts';
import type { Failure, Files, Run } from '../../runner/types.ts';

const PROBE = 'redgreen-loads.test.js';

/** Whether a verdict shows the variant at work, so that no run is needed to see it load. */
export function wasSeenWorking({ kind, passed, failure }: CheckResult): boolean {
  return (
    kind === 'bug' && passed && /^(Error: )?expect\(/.test(withoutColour(failure?.message ?? ''))
  );
}

/**
 * Why a variant's files do not load, if they do not. Any test would catch such a bug, and none would
 * survive such a refactor. A file that needs a test's set-up to load in the reference too is excused.
 */
export async function loadFailure(
  spec: GradingSpec,
  variant: Variant,
  run: Run,
): Promise<Failure | undefined> {
  const paths = Object.keys(variant.files).filter(
    (path) => isScript(path) && !isTestFile(path) && !isConfig(path),
  );
  if (paths.length === 0) return undefined;
  const probe = paths
    .map((path) => `test('loads', () => { require(${JSON.stringify(`./${path}`)}); });`)
    .join('\n');
  const failuresIn = async (files: Files): Promise<(Failure | undefined)[]> => {
    const { environment } = spec;
    const request = { files: { ...files, [PROBE]: probe }, testFiles: [PROBE], environment };
    return testsOf((await run(request)).files).map((test) => test.failures[0]);
  };

  const reference = solvedProject(spec);
  const failures = await failuresIn({ ...reference, ...variant.files });
  if (!failures.some(Boolean)) return undefined;
  const expected = await failuresIn(reference);
  const failure = failures.find(
    (each, index) => each && (!expected[index] || each.message.includes('SyntaxError')),
  );
  return failure && { ...failure, frames: failure.frames.filter(({ file }) => file !== PROBE) };
}
