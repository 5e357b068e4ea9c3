import { Instrumenter } from '@stryker-mutator/instrumenter';
import type { FreeChange } from '../../course/types.ts';
import { isFree } from '../../grader/changes.ts';
import { distinct, mutantsOf, type Mutant } from '../../mutation/mutants.ts';
import type { Files } from '../../runner/types.ts';

const nothing = (): void => undefined;
const never = (): boolean => false;
const SILENT = {
  ...{ trace: nothing, debug: nothing, info: nothing, warn: nothing, error: nothing },
  ...{ isTraceEnabled: never, isDebugEnabled: never, isInfoEnabled: never, isWarnEnabled: never },
  ...{ fatal: nothing, isErrorEnabled: never, isFatalEnabled: never },
};

/** Every small change that Stryker would make to a file, one at a time, outermost first. */
export async function strykersMutants(path: string, source: string): Promise<Mutant[]> {
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: path, content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const lineBreaks = [...source.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
  const lineStarts = [0, ...lineBreaks.map((match) => match.index + match[0].length)];
  const offsetOf = ({ line, column }: { line: number; column: number }): number =>
    (lineStarts[line] ?? 0) + column;

  return mutants
    .filter(({ status }) => status !== 'Ignored')
    .map(({ mutatorName, location, replacement }) => {
      const [start, end] = [offsetOf(location.start), offsetOf(location.end)];
      const text = source.slice(0, start) + replacement + source.slice(end);
      return { path, mutator: mutatorName, start, end, text };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

/** Of these kinds, ours make a smaller change in the same place, which shows all that the larger would. */
const COARSER =
  /^(StringLiteral|ObjectLiteral|ArrayDeclaration|BlockStatement|ConditionalExpression)$/;

const addsTo = (own: Mutant[], { mutator, start, end }: Mutant): boolean =>
  !COARSER.test(mutator) || !own.some((each) => each.start >= start && each.end <= end);

/** Our changes to these files and Stryker's, but for those that the task leaves free. */
export async function changesTo(
  paths: string[],
  files: Files,
  free: FreeChange[],
): Promise<Mutant[]> {
  const changes = paths.map(async (path) => {
    const source = files[path] ?? '';
    const [own, strykers] = [mutantsOf(path, source), await strykersMutants(path, source)];
    return distinct([...own, ...strykers.filter((each) => addsTo(own, each))], source).filter(
      (each) => !isFree(each, source, free),
    );
  });
  return (await Promise.all(changes)).flat();
}

/** The first changed line, and the change as the body of a `diff` block. */
export function diffOf(
  { start, end, text }: Mutant,
  source: string,
): { line: number; diff: string } {
  const before = source.slice(0, start);
  const from = before.lastIndexOf('\n') + 1;
  const after = source.slice(end).replace(/^.*/, '').length;
  const marked = (sign: string, file: string): string =>
    file.slice(from, file.length - after).replace(/^/gm, sign);
  return { line: before.split('\n').length, diff: `${marked('-', source)}\n${marked('+', text)}` };
}
