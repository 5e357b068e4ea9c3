import type { Exercise } from '../../course/types.ts';
import { isFree } from '../../grader/changes.ts';
import { checkRequest } from '../../grader/check-request.ts';
import { isConfig, isScript, isTestFile } from '../../grader/paths.ts';
import { afterRun, givenTests, solvedProject } from '../../grader/projects.ts';
import { isRed } from '../../grader/results.ts';
import { runOrInterrupt } from '../../grader/runs.ts';
import { toGradingSpec } from '../../grader/spec.ts';
import type { GradingSpec } from '../../grader/types.ts';
import type { Mutant } from '../../mutation/mutants.ts';
import type { Files, Run, RunRequest } from '../../runner/types.ts';
import { counted } from '../terminal.ts';
import { warning, type Finding, type Proof } from './finding.ts';
import { diffOf, strykersMutants } from './mutants.ts';

/** A file to mutate, and the runs that ought to notice. */
interface Target {
  path: string;
  judge: string;
  fix: string;
  requests(project: Files): RunRequest[];
}

/** Makes small changes to the reference code, and reports those that nothing notices. */
export async function mutateExercise(exercise: Exercise, run: Run): Promise<Proof> {
  const spec = toGradingSpec(exercise);
  const solved = solvedProject(spec);
  // A snapshot that each run wrote afresh would notice nothing.
  const { written } = await run({ files: solved, environment: spec.environment });
  const project = afterRun(solved, written);
  const proof: Proof = { findings: [], notes: [] };

  for (const target of targetsOf(spec)) {
    const { path, judge, fix } = target;
    const source = project[path] ?? '';
    const mutants = (await strykersMutants(path, source)).filter(
      (each) => !isFree(each, source, exercise.free),
    );
    const missed = await survivors(mutants, async ({ text }) => {
      for (const request of target.requests({ ...project, [path]: text })) {
        if (isRed(await runOrInterrupt(run, { ...request, bail: true }))) return true;
      }
      return false;
    });
    const cause = `${judge} miss ${missed.length} of ${counted(mutants.length, 'mutant')} of ${path}.`;
    proof.notes.push(cause);
    if (missed.length === 0) continue;
    proof.findings.push({
      ...warning(exercise.origin, cause, fix),
      ...listing(path, source, missed),
    });
  }
  return proof;
}

/** The files that bugs change test the solution. Code that the learner writes tests the checks. */
function targetsOf(spec: GradingSpec): Target[] {
  const { environment, bugs, checks, solutionCode } = spec;
  const bugged = bugs.flatMap((bug) => Object.keys(bug.files));
  const testFiles = givenTests(spec);
  const reference = solvedProject(spec);
  const isCode = (path: string): boolean =>
    Object.hasOwn(reference, path) && isScript(path) && !isTestFile(path) && !isConfig(path);

  const tested = [...new Set(bugged)].filter(isCode).map((path) => ({
    path,
    judge: "The solution's tests",
    fix: 'Where one breaks a promise of the task, make it a <Bug> and test for it in the solution.',
    requests: (project: Files) => [{ files: project, environment }],
  }));
  const written = checks.length + testFiles.length > 0 ? Object.keys(solutionCode) : [];
  const checked = written
    .filter((path) => isCode(path) && !bugged.includes(path))
    .map((path) => ({
      path,
      judge: "The exercise's own tests",
      fix: 'Where one breaks a promise of the task, test for it in a <Check>.',
      requests: (project: Files) => [
        ...checks.map((check) => checkRequest(spec, project, check.files)),
        ...(testFiles.length > 0 ? [{ files: project, environment, testFiles }] : []),
      ],
    }));
  return [...tested, ...checked];
}

async function survivors(
  mutants: Mutant[],
  isNoticed: (mutant: Mutant) => Promise<boolean>,
): Promise<Mutant[]> {
  const noticed = await Promise.all(mutants.map(isNoticed));
  return mutants.filter((_, index) => !noticed[index]);
}

function listing(
  path: string,
  source: string,
  missed: Mutant[],
): Pick<Finding, 'detail' | 'mutants'> {
  // Where a whole block can go unnoticed, so can every change inside it.
  const emptied = missed.filter(({ mutator }) => mutator === 'BlockStatement');
  const mutants = missed
    .filter(({ start, end }) => !emptied.some((block) => block.start < start && end < block.end))
    .map((mutant) => ({ file: path, mutator: mutant.mutator, ...diffOf(mutant, source) }));
  const detail = mutants.map(({ line, diff }) => `${path}:${line}\n${diff}`).join('\n');
  return { mutants, detail };
}
