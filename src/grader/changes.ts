// Trying generated changes to the code, for `check --strict`, `check --mutate` and the page.
import type { FreeChange } from '../course/types.ts';
import { guardLoops } from '../mutation/loop-guard.ts';
import { essenceOf, type Mutant } from '../mutation/mutants.ts';
import { lineAt } from '../mutation/syntax.ts';
import type { Files, Run, RunRequest, RunResult, TestAddress } from '../runner/types.ts';
import { isConfig, isManualMock, isScript, isTestFile } from './paths.ts';
import { afterRun } from './projects.ts';
import { isRed, testsOf } from './results.ts';
import { runOrInterrupt } from './runs.ts';
import type { GradingSpec } from './types.ts';

/** A change may make loops run ten times as long as the tests need, before it counts as endless. */
const USUAL_ROUNDS = 10_000;
const MOST_ROUNDS = 10 * USUAL_ROUNDS;
/** Each test is run alone, to see what it reaches. With more tests, that costs more than it saves. */
const MOST_ALONE = 100;

export const filesOf = ({ path, text }: { path: string; text: string }): Files => ({
  [path]: text,
});

export const isCode = (path: string): boolean =>
  isScript(path) && !isTestFile(path) && !isConfig(path) && !isManualMock(path);

/** The code that an exercise's tests answer for: what the learner can read, and what bugs change. */
export function codeOf({ files, solutionCode, bugs }: GradingSpec): string[] {
  const bugged = bugs.flatMap((bug) => Object.keys(bug.files));
  const given = files.filter(
    ({ path, role, hidden }) => role === 'code' && (!hidden || bugged.includes(path)),
  );
  return [...new Set([...given.map(({ path }) => path), ...Object.keys(solutionCode)])].filter(
    isCode,
  );
}

export function isFree(mutant: Mutant, source: string, free: FreeChange[]): boolean {
  return free.some((change) => {
    if (change.path !== mutant.path) return false;
    if ('text' in change) return essenceOf(change.text) === essenceOf(mutant.text);
    const [first, last] = change.lines;
    const end = Math.max(mutant.start, mutant.end - 1);
    return lineAt(source, mutant.start) >= first && lineAt(source, end) <= last;
  });
}

/** Green tests on their code, ready to meet changes to it. */
export interface Suite {
  /** With any snapshots that the first run wrote, since a new one would notice nothing. */
  files: Files;
  /** False if no test runs the changed lines, so that none can notice. */
  reaches(mutant: Mutant): boolean;
  /** The tests that run them. Nothing, where that is all of them or is not known. */
  testsReaching(mutant: Mutant): TestAddress[] | undefined;
  /** Each test passes alone. */
  isIndependent: boolean;
  testFiles: number;
  /** Skips idle waiting where these tests allow it. Confirm a result with `run` before showing it. */
  probe(changed: Files, settings?: Partial<RunRequest>): Promise<RunResult>;
  run(changed: Files): Promise<RunResult>;
}

/** Nothing, if the tests are not green. */
export async function openSuite(
  request: RunRequest,
  runner: Run,
  signal?: AbortSignal,
): Promise<Suite | undefined> {
  const ask = (files: Files, settings: Partial<RunRequest>): Promise<RunResult> =>
    runOrInterrupt(runner, { ...request, ...settings, files }, signal);
  const first = await ask(request.files, { coverage: true });
  if (isRed(first)) return undefined;
  const files = afterRun(request.files, first.written);

  const guarded = (some: Files, rounds: number): Files =>
    Object.fromEntries(
      Object.entries(some).map(([path, text]) => [
        path,
        isCode(path) ? guardLoops(path, text, rounds) : text,
      ]),
    );
  const [hurried, limited] = await Promise.all([
    ask(files, { clock: 'hurried' }),
    ask(guarded(files, USUAL_ROUNDS), {}),
  ]);
  const run = (changed: Files, settings: Partial<RunRequest> = {}): Promise<RunResult> => {
    const overlay = isRed(limited) ? changed : guarded(changed, MOST_ROUNDS);
    const opaque = Object.keys(changed).filter(isCode);
    return ask({ ...files, ...overlay }, { bail: true, opaque, ...settings });
  };

  const clock = isRed(hurried) ? 'steady' : 'hurried';
  const tests = testsOf(first.files, 'passed').map(({ file, index }) => ({ file, index }));
  const alone = await Promise.all(
    (tests.length > MOST_ALONE ? [] : tests).map((test) =>
      ask(files, { clock, coverage: true, tests: [test] }),
    ),
  );
  const isIndependent = alone.length > 0 && !alone.some(isRed);
  // A configuration may leave a file out of coverage, and a page's script is never in it.
  const ran = (result: RunResult, { path, start }: Mutant): boolean =>
    result.coverage?.files[path]?.lines[lineAt(files[path] ?? '', start)] !== 'uncovered';

  return {
    files,
    run,
    probe: (changed, settings) => run(changed, { clock, ...settings }),
    reaches: (mutant) => ran(first, mutant),
    testsReaching(mutant) {
      const reaching = tests.filter((_, at) => !alone[at] || ran(alone[at], mutant));
      return isIndependent && reaching.length > 0 && reaching.length < tests.length
        ? reaching
        : undefined;
    },
    isIndependent,
    testFiles: first.files.length,
  };
}
