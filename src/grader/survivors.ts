import { mutantsOf, type Mutant } from '../mutation/mutants.ts';
import type { Files, Run } from '../runner/types.ts';
import { codeOf, filesOf, isCode, isFree, openSuite, type Suite } from './changes.ts';
import { learnerProject, referenceProject, solvedProject } from './projects.ts';
import { isRed } from './results.ts';
import type { GradingSpec } from './types.ts';

/** `workbench.further.tooLarge` quotes this. */
const MOST_CODE_CHARACTERS = 50_000;
const MOST_CHANGES = 1000;
/** Enough to keep a page's workers busy, and few enough that Stop is quick. */
const AT_ONCE = 4;

/** How far a search for survivors has come. */
export interface Search {
  /** The code, unchanged. */
  code: Files;
  tried: number;
  total: number;
  /** The changes that the tests miss, in the order of the code. */
  survivors: Mutant[];
}

/** Why there is nothing to search. */
export type Obstacle = 'red' | 'noCode' | 'tooLarge';

export interface SearchOptions {
  signal?: AbortSignal;
  onProgress?: (search: Search) => void;
}

async function misses(suite: Suite, mutant: Mutant): Promise<boolean> {
  return (
    !isRed(await suite.probe(filesOf(mutant), { tests: suite.testsReaching(mutant) })) &&
    !isRed(await suite.run(filesOf(mutant)))
  );
}

async function search(
  code: Files,
  mutants: Mutant[],
  survives: (mutant: Mutant) => Promise<boolean>,
  { onProgress }: SearchOptions,
): Promise<Search> {
  let state: Search = { code, tried: 0, total: mutants.length, survivors: [] };
  const queue = mutants.values();
  async function work(): Promise<void> {
    for (const mutant of queue) {
      const found = (await survives(mutant)) ? [mutant] : [];
      const survivors = [...state.survivors, ...found].sort(
        (a, b) =>
          a.path.localeCompare(b.path) ||
          a.start - b.start ||
          mutants.indexOf(a) - mutants.indexOf(b),
      );
      state = { ...state, tried: state.tried + 1, survivors };
      onProgress?.(state);
    }
  }
  onProgress?.(state);
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return state;
}

function changesTo(paths: string[], files: Files): Mutant[] {
  const size = paths.reduce((sum, path) => sum + (files[path] ?? '').length, 0);
  return paths.flatMap((path) => {
    const source = files[path] ?? '';
    return mutantsOf(path, source, Math.floor((MOST_CHANGES * source.length) / (size || 1)));
  });
}

/** The generated changes to a project's code that its tests miss. */
export async function survivorsInProject(
  files: Files,
  run: Run,
  options: SearchOptions = {},
): Promise<Search | Obstacle> {
  const paths = Object.keys(files).filter(isCode);
  if (paths.map((path) => files[path]).join('').length > MOST_CODE_CHARACTERS) return 'tooLarge';
  const suite = await openSuite({ files }, run, options.signal);
  if (!suite) return 'red';
  const mutants = changesTo(paths, files);
  if (mutants.length === 0) return 'noCode';
  return search(files, mutants, (mutant) => misses(suite, mutant), options);
}

/** The generated changes that an answer misses, of those that the model answer catches. */
export async function survivorsInAnswer(
  spec: GradingSpec,
  answer: Files,
  run: Run,
  options: SearchOptions = {},
): Promise<Search | Obstacle> {
  const open = (files: Files): Promise<Suite | undefined> =>
    openSuite({ files, environment: spec.environment }, run, options.signal);
  const code = solvedProject(spec);
  const [own, model] = await Promise.all([
    open(referenceProject(spec, learnerProject(spec, answer))),
    open(code),
  ]);
  if (!own || !model) return 'red';
  const mutants = changesTo(codeOf(spec), code).filter(
    (mutant) => model.reaches(mutant) && !isFree(mutant, code[mutant.path] ?? '', spec.free ?? []),
  );
  if (mutants.length === 0) return 'noCode';
  const survives = async (mutant: Mutant): Promise<boolean> =>
    (await misses(own, mutant)) &&
    isRed(await model.probe(filesOf(mutant))) &&
    isRed(await model.run(filesOf(mutant)));
  return search(code, mutants, survives, options);
}
