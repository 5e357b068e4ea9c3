import type { Playground } from '../../course/types.ts';
import { textsOf } from '../../grader/projects.ts';
import { firstFailure, namesOf, testsOf } from '../../grader/results.ts';
import { GradingInterrupted, isRunnersFault } from '../../grader/runs.ts';
import type { Run } from '../../runner/types.ts';
import { error, warning, type Proof } from './finding.ts';

/** A playground is green, or red if it is marked `fails`. */
export async function provePlayground(playground: Playground, run: Run): Promise<Proof> {
  const { name, origin, environment, fails } = playground;
  const result = await run({ files: textsOf(playground.files), environment });
  const { stopped, success, warnings } = result;
  if (stopped && isRunnersFault(stopped)) throw new GradingInterrupted(stopped);

  const title = `The playground "${name}"`;
  if (stopped?.reason === 'config' || stopped?.reason === 'input') {
    const fix =
      'Give it a file whose name ends in .test.js, and a configuration that Jest accepts.';
    const failure = { message: stopped.message, frames: [] };
    return { findings: [error(origin, `${title} does not start.`, fix, failure)], notes: [] };
  }
  if (success) {
    const findings = fails
      ? [error(origin, `${title} is marked "fails", but passes.`, 'Remove "fails", or break it.')]
      : warnings.map((text) => warning(origin, `${title} warns: ${text}`, 'Change that setting.'));
    return { findings, notes: [] };
  }

  const failing = namesOf(testsOf(result.files, 'failed')).map((test) => `“${test}”`);
  const cause = `${title} fails${failing.length > 0 ? ` in ${failing.join(', ')}` : ''}.`;
  const failure = firstFailure(result) ?? {
    message: stopped?.message ?? warnings.join('\n'),
    frames: [],
  };
  const finding = error(origin, cause, 'Correct it, or add "fails" if it is meant to.', failure);
  if (!fails) return { findings: [finding], notes: [] };
  return { findings: [], notes: [`${finding.cause} ${finding.detail?.split('\n')[0]}`] };
}
