import { openSuite, type Suite } from '../../../grader/changes.ts';
import { grade } from '../../../grader/grade.ts';
import { isScript, isConfig } from '../../../grader/paths.ts';
import { isLocked, learnerProject, referenceProject } from '../../../grader/projects.ts';
import { isRed, testsOf } from '../../../grader/results.ts';
import type { GradingSpec } from '../../../grader/types.ts';
import type { Mutant } from '../../../mutation/mutants.ts';
import { weakeningsOf, type Weakening } from '../../../mutation/weakenings.ts';
import type { Files, Run, RunResult, SourceLocation } from '../../../runner/types.ts';

/** Enough for one change to be found that stands for several gaps. */
const MOST_MISSED = 4;
/** A second failing test rules out nearly every weakening, and a third adds little. */
const TWO_FAILURES = { bail: 2 };

/** A weakened answer that passes, though it misses changes that the whole answer catches. */
export interface Gap {
  weakening: Weakening;
  missed: Mutant[];
}

export interface Examination {
  suite: Suite;
  weakenings: number;
  gaps: Gap[];
}

const filesOf = ({ path, text }: Mutant | Weakening): Files => ({ [path]: text });

/** Whether a weakening touches every failure of a run. If it does not, the run stays red. */
function mayTurnGreen({ path, spans, affects }: Weakening, result: RunResult): boolean {
  const isHere = (place: SourceLocation | undefined): boolean =>
    place?.file === path &&
    spans.some(([first, last]) => place.line >= first && place.line <= last);
  if (result.files.some(({ error, tests }) => error && tests.length === 0)) return false;
  return testsOf(result.files, 'failed').every(({ file, location, failures }) => {
    if (affects === 'tests' && isHere(location)) return true;
    const frames = failures[0]?.frames ?? [];
    // An error that arrives late may not say which line was waiting for it.
    const isPlaced = frames.some((frame) => frame.file === file && frame.line !== location?.line);
    return (
      frames.some(isHere) ||
      (!isPlaced && affects === 'assertions' && mayBeIn(location?.line, file, result))
    );
  });

  /** Whether the assertion is in the test declared at this line, or in a helper before the tests. */
  function mayBeIn(line: number | undefined, file: string, { files }: RunResult): boolean {
    const starts = testsOf(files).flatMap(
      (test) => (test.file === path && test.location?.line) || [],
    );
    const owners = spans.map(([first]) => Math.max(0, ...starts.filter((start) => start <= first)));
    return (
      line === undefined || owners.some((owner) => owner === 0 || (file === path && owner === line))
    );
  }
}

function weaken(spec: GradingSpec, learner: Files): Weakening[] {
  const isOwnTest = (path: string): boolean =>
    isScript(path) &&
    !isConfig(path) &&
    !Object.hasOwn(spec.solutionCode, path) &&
    !spec.files.some((file) => file.path === path && (isLocked(file) || file.role === 'code'));
  return Object.entries(learner).flatMap(([path, text]) =>
    isOwnTest(path) ? weakeningsOf(path, text) : [],
  );
}

async function filterAll<T>(items: T[], keep: (item: T) => Promise<boolean>): Promise<T[]> {
  const kept = await Promise.all(items.map(keep));
  return items.filter((_, at) => kept[at]);
}

/**
 * Running each weakening against each change would take hours. So the whole answer meets each bug
 * and change once, and a weakening is run only where it touches all that failed.
 */
export async function findGaps(
  spec: GradingSpec,
  answer: Files,
  mutants: Mutant[],
  run: Run,
): Promise<Examination | undefined> {
  const learner = learnerProject(spec, answer);
  const suite = await openSuite(
    { files: referenceProject(spec, learner), environment: spec.environment },
    run,
  );
  if (!suite) return undefined;
  const weakenings = weaken(spec, learner);
  const misses = async (weakening: Weakening, change: Files, whole: RunResult): Promise<boolean> =>
    isRed(whole) &&
    mayTurnGreen(weakening, whole) &&
    !isRed(await suite.probe({ ...change, ...filesOf(weakening) }));

  const onBugs = await Promise.all(
    spec.bugs.map(async ({ files }) => ({ files, whole: await suite.probe(files, TWO_FAILURES) })),
  );
  const unnoticed = await filterAll(weakenings, async (weakening) => {
    for (const { files, whole } of onBugs) if (await misses(weakening, files, whole)) return false;
    return true;
  });

  const onMutants = await Promise.all(
    (unnoticed.length > 0 ? mutants.filter(suite.reaches) : []).map(async (mutant) => ({
      mutant,
      whole: await suite.probe(filesOf(mutant), TWO_FAILURES),
    })),
  );
  async function gapOf(weakening: Weakening, tried: Suite): Promise<Gap[]> {
    const missed: Mutant[] = [];
    for (const { mutant, whole } of onMutants) {
      const change = filesOf(mutant);
      if (missed.length === MOST_MISSED || !(await misses(weakening, change, whole))) continue;
      if (missed.length === 0 && !(await passes({ ...answer, ...filesOf(weakening) }))) break;
      const [before, after] = await Promise.all([
        tried.run(change),
        tried.run({ ...change, ...filesOf(weakening) }),
      ]);
      if (isRed(before) && !isRed(after)) missed.push(mutant);
    }
    return missed.length > 0 ? [{ weakening, missed }] : [];
  }
  const passes = async (files: Files): Promise<boolean> =>
    (await grade(spec, files, run, { failFast: true })).passed;

  const gaps = (await Promise.all(unnoticed.map((weakening) => gapOf(weakening, suite)))).flat();
  return { suite, weakenings: weakenings.length, gaps };
}
