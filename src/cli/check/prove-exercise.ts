import type { Attempt, Exercise } from '../../course/types.ts';
import { grade } from '../../grader/grade.ts';
import { solutionAnswer } from '../../grader/projects.ts';
import { toGradingSpec } from '../../grader/spec.ts';
import type { CheckResult } from '../../grader/types.ts';
import type { Files, Run } from '../../runner/types.ts';
import { plain } from '../terminal.ts';
import { cheatsFor } from './cheats.ts';
import { error, warning, type Finding, type Proof } from './finding.ts';
import { proveSolution, shortfall } from './prove-solution.ts';
import { weaknessesOf } from './weaknesses.ts';

const FOR_AUTHORS = { reveal: true, strings: { 'grader.tests.failing': '{what}' } };
const TIGHTEN = 'Add a <Bug>, <Refactor>, <Check> or <Rule> that';

/** The starter fails, the solution passes, each attempt gets its verdict and every cheat fails. */
export async function proveExercise(exercise: Exercise, run: Run): Promise<Proof> {
  const { name, origin } = exercise;
  const spec = toGradingSpec(exercise);
  const tryAll = <Answer extends { files: Files }>(
    answers: Answer[],
  ): Promise<(Answer & { fault?: CheckResult })[]> =>
    Promise.all(
      answers.map(async (answer) => {
        const { checks } = await grade(spec, answer.files, run, { ...FOR_AUTHORS, failFast: true });
        return { ...answer, fault: checks.find((check) => !check.passed) };
      }),
    );

  const [solution, starters, attempts, cheats] = await Promise.all([
    grade(spec, solutionAnswer(spec), run, FOR_AUTHORS).then((verdict) =>
      proveSolution(exercise, spec, verdict, run),
    ),
    tryAll([{ files: {} }]),
    tryAll(exercise.attempts),
    tryAll(cheatsFor(spec)),
  ]);

  const findings = [
    ...weaknessesOf(exercise, spec),
    ...solution,
    ...attempts.flatMap(judgeAttempt),
  ];
  if (starters.some(({ fault }) => !fault)) {
    const cause = `The starter of "${name}" already passes.`;
    findings.push(
      error(origin, cause, `${TIGHTEN} it fails, or leave more for the learner to do.`),
    );
  }
  const accepted = cheats.filter(({ fault }) => !fault).map((cheat) => cheat.name);
  if (accepted.length > 0) {
    const cause = `The exercise "${name}" accepts a cheat: ${accepted.join('; ')}.`;
    findings.push(error(origin, cause, `${TIGHTEN} only real work satisfies.`));
  }

  const note = (title: string, fault?: CheckResult): string[] =>
    fault ? [plain(`${title} ${shortfall(fault)}`)] : [];
  const notes = [
    ...starters.flatMap(({ fault }) => note('The starter', fault)),
    ...attempts.flatMap((each) => note(`The attempt "${each.name}"`, each.fault)),
    ...cheats.flatMap((each) => note(`The cheat "${each.name}"`, each.fault)),
  ];
  return { findings, notes };
}

function judgeAttempt({
  name,
  verdict,
  origin,
  fault,
}: Attempt & { fault?: CheckResult }): Finding[] {
  const title = `The attempt "${name}"`;
  if (verdict === 'pass') {
    if (!fault) return [];
    const fix =
      'If it is a right answer, loosen what rejects it. If not, correct it or its verdict.';
    return [error(origin, `${title} should pass, but ${shortfall(fault)}`, fix, fault.failure)];
  }
  if (!fault) {
    const fix = `${TIGHTEN} it fails. If it is a right answer, make it verdict="pass".`;
    return [error(origin, `${title} should fail, but passes.`, fix)];
  }
  if (fault.kind !== 'tests' || fault.tests || !fault.failure?.message.includes('SyntaxError')) {
    return [];
  }
  const cause = `${title} fails only because it does not compile, which proves nothing.`;
  return [warning(origin, cause, 'Correct its syntax.', fault.failure)];
}
