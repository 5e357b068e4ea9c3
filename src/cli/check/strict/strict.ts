import type { Exercise, Origin } from '../../../course/types.ts';
import { codeOf, filesOf, type Suite } from '../../../grader/changes.ts';
import { solutionAnswer, solvedProject } from '../../../grader/projects.ts';
import { isRed } from '../../../grader/results.ts';
import { toGradingSpec } from '../../../grader/spec.ts';
import type { Mutant } from '../../../mutation/mutants.ts';
import { lineAt } from '../../../mutation/syntax.ts';
import type { Run } from '../../../runner/types.ts';
import { counted, plain } from '../../terminal.ts';
import { error, type Finding, type Proof } from '../finding.ts';
import { changesTo } from '../mutants.ts';
import { findGaps, type Gap } from './gaps.ts';
import { diffFor, readyBug } from './ready-bug.ts';

const FIX =
  'If the change breaks a promise, add this bug, with a name and a symptom of your own. If the task leaves it free, put its diff in a <Free>.';

interface RightAnswer {
  title: string;
  origin: Origin;
  suite: Suite;
}

interface AnswerGap extends Gap {
  answer: RightAnswer;
}

/** Plays the lazy learner: weakens each right answer, and reports what then passes but should not. */
export async function checkStrictly(exercise: Exercise, run: Run): Promise<Proof> {
  if (exercise.bugs.length === 0) return { findings: [], notes: [] };
  const spec = toGradingSpec(exercise);
  const mutants = await changesTo(codeOf(spec), solvedProject(spec), exercise.free);
  const answers = [
    { title: 'The solution', origin: exercise.solution.origin, files: solutionAnswer(spec) },
    ...exercise.attempts
      .filter(({ verdict }) => verdict === 'pass')
      .map(({ name, origin, files }) => ({ title: `The attempt "${name}"`, origin, files })),
  ];

  const proof: Proof = { findings: [], notes: [] };
  const right: RightAnswer[] = [];
  const gaps: AnswerGap[] = [];
  for (const { title, origin, files } of answers) {
    const found = await findGaps(spec, files, mutants, run);
    if (!found) {
      const cause = `${title} passed once and then failed, so it cannot be weakened.`;
      proof.findings.push(
        error(origin, cause, 'Make its tests give the same result in every run.'),
      );
      continue;
    }
    const answer = { title, origin, suite: found.suite };
    right.push(answer);
    gaps.push(...found.gaps.map((gap) => ({ ...gap, answer })));
    proof.notes.push(
      `${title} was weakened in ${counted(found.weakenings, 'way')} and met ${counted(mutants.length, 'change')}: ${counted(found.gaps.length, 'gap')}.`,
    );
  }

  const names = new Set(exercise.bugs.map(({ name }) => name));
  for (const [mutant, group] of byChange(gaps, mutants)) {
    const [{ answer }] = group;
    const source = answer.suite.files[mutant.path] ?? '';
    const name = newName(`${mutant.mutator} at line ${lineAt(source, mutant.start)}`, names);
    const bug = await readyBug(spec, answer.suite, mutant, name);
    proof.findings.push(await report(exercise, mutant, group, bug, right));
  }
  return proof;
}

function newName(base: string, taken: Set<string>): string {
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base} (${count})`;
  taken.add(name);
  return name;
}

/** As few changes as close every gap, each with the gaps that it closes. */
function byChange(gaps: AnswerGap[], mutants: Mutant[]): [Mutant, [AnswerGap, ...AnswerGap[]]][] {
  const [best] = mutants
    .map((mutant) => ({ mutant, closed: gaps.filter(({ missed }) => missed.includes(mutant)) }))
    .sort((a, b) => b.closed.length - a.closed.length);
  const [first, ...others] = best?.closed ?? [];
  if (!best || !first) return [];
  const rest = gaps.filter((gap) => !best.closed.includes(gap));
  return [[best.mutant, [first, ...others]], ...byChange(rest, mutants)];
}

async function report(
  { name }: Exercise,
  mutant: Mutant,
  group: [AnswerGap, ...AnswerGap[]],
  bug: string,
  right: RightAnswer[],
): Promise<Finding> {
  const { origin, suite } = group[0].answer;
  const { path, start } = mutant;
  const weakened = group.map(({ answer, weakening }) =>
    plain(`${answer.title}, ${weakening.description} (${weakening.path}:${weakening.line})`),
  );
  const blind: string[] = [];
  for (const other of right)
    if (!isRed(await other.suite.run(filesOf(mutant)))) blind.push(other.title);
  const alternatives = [...new Set(group.flatMap(({ missed }) => missed))]
    .filter((other) => other !== mutant && group.every(({ missed }) => missed.includes(other)))
    .flatMap((other) => diffFor(other, suite.files[other.path] ?? '') ?? []);

  const cause = `A weakened answer to "${name}" passes, though it misses a change to ${path}:${lineAt(suite.files[path] ?? '', start)} that the whole answer catches.`;
  const detail = [
    weakened.join('\n'),
    bug,
    ...blind.map((title) => `${title} misses it even when whole, and would need a test for it.`),
    ...(alternatives.length > 0 ? [`Also missed:\n${alternatives.join('\n@@\n')}`] : []),
  ].join('\n\n');
  return { ...error(origin, cause, FIX), detail: plain(detail), weakened, bug };
}
