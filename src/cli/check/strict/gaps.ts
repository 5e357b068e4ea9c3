import { filesOf, openSuite, type Suite } from '../../../grader/changes.ts';
import { grade } from '../../../grader/grade.ts';
import { isScript, isConfig } from '../../../grader/paths.ts';
import { isLocked, learnerProject, referenceProject } from '../../../grader/projects.ts';
import { isRed, testsOf } from '../../../grader/results.ts';
import type { GradingSpec } from '../../../grader/types.ts';
import type { Mutant } from '../../../mutation/mutants.ts';
import { weakeningsOf, type Weakening } from '../../../mutation/weakenings.ts';
import type { Files, Run, TestAddress } from '../../../runner/types.ts';
import { isGreenOnRightCode, misses, TWO_FAILURES, type Meeting } from './misses.ts';

/** Enough for one change to be found that stands for several gaps. */
const MOST_MISSED = 4;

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

/** A bug that one test alone catches is the likeliest to get past a weakening. */
function likeliestFirst(bugs: Meeting[]): Meeting[] {
  const failures = ({ whole }: Meeting): number => testsOf(whole.files, 'failed').length;
  return bugs.toSorted((a, b) => failures(a) - failures(b));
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
  const meet = async (change: Files, tests?: TestAddress[]): Promise<Meeting> => ({
    change,
    whole: await suite.probe(change, { ...TWO_FAILURES, tests }),
  });

  const bugs = likeliestFirst(await Promise.all(spec.bugs.map(({ files }) => meet(files))));
  const unnoticed = await filterAll(weakenings, async (weakening) => {
    for (const bug of bugs) if (await misses(suite, weakening, bug)) return false;
    return isGreenOnRightCode(suite, weakening);
  });

  const met = await Promise.all(
    (unnoticed.length > 0 ? mutants.filter(suite.reaches) : []).map(async (mutant) => ({
      mutant,
      ...(await meet(filesOf(mutant), suite.testsReaching(mutant))),
    })),
  );
  const gaps = unnoticed.map(async (weakening): Promise<Gap[]> => {
    const weakened = filesOf(weakening);
    const missed: Mutant[] = [];
    for (const { mutant, ...meeting } of met) {
      if (missed.length === MOST_MISSED || !(await misses(suite, weakening, meeting))) continue;
      // A rule may stop it, where no bug does.
      if (!(await grade(spec, { ...answer, ...weakened }, run, { failFast: true })).passed) break;
      const { change } = meeting;
      const [before, after] = await Promise.all([
        suite.run(change),
        suite.run({ ...change, ...weakened }),
      ]);
      if (isRed(before) && !isRed(after)) missed.push(mutant);
    }
    return missed.length > 0 ? [{ weakening, missed }] : [];
  });
  return { suite, weakenings: weakenings.length, gaps: (await Promise.all(gaps)).flat() };
}
