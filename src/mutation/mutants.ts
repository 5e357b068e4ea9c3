import { boundary, fieldOfFirstItem, firstMatchOnly, partOfList } from './mutators/edges.ts';
import { oneHalf } from './mutators/halves.ts';
import {
  fixedCondition,
  missingAwait,
  missingStep,
  otherMethod,
  otherOperator,
} from './mutators/operators.ts';
import { firstTimeOnly, twice } from './mutators/repeats.ts';
import { otherVariable, swappedArguments, wrongValue } from './mutators/values.ts';
import { applyEdit, sitesOf, type Edit, type Site } from './syntax.ts';

/** A file with one small change. */
export interface Mutant {
  path: string;
  /** The kind of change, such as `Boundary`. */
  mutator: string;
  /** The span of the original text that is replaced. */
  start: number;
  end: number;
  /** The whole file, changed. */
  text: string;
}

/** Those most like a person's mistake come first, since a report shows the first that fits. */
const MUTATORS: Record<string, (site: Site) => Edit[]> = {
  MissingAwait: missingAwait,
  MissingStep: missingStep,
  OtherVariable: otherVariable,
  Boundary: boundary,
  OneHalf: oneHalf,
  PartOfList: partOfList,
  FirstMatchOnly: firstMatchOnly,
  FieldOfFirstItem: fieldOfFirstItem,
  OtherMethod: otherMethod,
  SwappedArguments: swappedArguments,
  FixedCondition: fixedCondition,
  FirstTimeOnly: firstTimeOnly,
  Twice: twice,
  OtherOperator: otherOperator,
  WrongValue: wrongValue,
};

/** Equal for texts that differ only in layout, or in their kind of quotes. */
export const essenceOf = (text: string): string => text.replace(/\s+/g, '').replaceAll('"', "'");

/** Without repeats, and without those that change nothing. */
export function distinct(mutants: Mutant[], source: string): Mutant[] {
  const seen = new Set([essenceOf(source)]);
  return mutants.filter(({ text }) => seen.size < seen.add(essenceOf(text)).size);
}

/** Every small change to a file, or an even spread of at most `most`. */
export function mutantsOf(path: string, source: string, most = Infinity): Mutant[] {
  const sites = sitesOf(path, source);
  const edits = Object.entries(MUTATORS).flatMap(([mutator, editsAt]) =>
    sites.flatMap(editsAt).map((edit) => ({ ...edit, mutator })),
  );
  const share = Math.min(1, most / edits.length);
  const mutants = edits
    .filter((_, at) => Math.floor((at + 1) * share) > Math.floor(at * share))
    .map((edit) => ({ ...edit, path, text: applyEdit(source, edit) }));
  return distinct(mutants, source);
}
