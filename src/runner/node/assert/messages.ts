import { diffArrays } from 'diff';
import util from 'node:util';

const HEADINGS: Record<string, string> = {
  deepStrictEqual: 'Expected values to be strictly deep-equal:',
  partialDeepStrictEqual: 'Expected values to be partially and strictly deep-equal:',
  strictEqual: 'Expected values to be strictly equal:',
  strictEqualObject: 'Expected "actual" to be reference-equal to "expected":',
  notIdentical: 'Values have same structure but are not reference-equal:',
  notDeepStrictEqual: 'Expected "actual" not to be strictly deep-equal to:',
  notStrictEqual: 'Expected "actual" to be strictly unequal to:',
  notStrictEqualObject: 'Expected "actual" not to be reference-equal to "expected":',
};
const LEGEND = '+ actual - expected';
const SHORT_PAIR = 12;
const LINE_WIDTH = 80;

const isReference = (value: unknown): boolean => Object(value) === value;
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

function show(value: unknown): string {
  const options = { compact: false, customInspect: false, depth: 1000, maxArrayLength: Infinity };
  return util.inspect(value, { ...options, sorted: true, getters: true });
}

function oneLineDifference(actual: unknown, expected: unknown): string {
  const [left, right] = [show(actual), show(expected)];
  const quotes = [actual, expected].filter((value) => typeof value === 'string').length * 2;
  const width = left.length + right.length;
  if (width - quotes <= SHORT_PAIR && (actual !== 0 || expected !== 0)) {
    return `\n${left} !== ${right}`;
  }
  const at = left.split('').findIndex((character, index) => character !== right[index]);
  const pointer = width <= LINE_WIDTH && at >= 3 ? `\n${' '.repeat(at + 2)}^` : '';
  return `${LEGEND}\n\n+ ${left}\n- ${right}${pointer}`;
}

function lineDifference(actual: string[], expected: string[]): string {
  const comparator = (a: string, b: string): boolean => a === b || `${a},` === b || a === `${b},`;
  const parts = diffArrays(actual, expected, { comparator });
  let skipped = false;
  let position = 0;
  const lines = parts.flatMap(({ added, removed, value }, index) => {
    if (added) return value.map((line) => `- ${line}`);
    const own = actual.slice(position, (position += value.length));
    if (removed) return own.map((line) => `+ ${line}`);
    const same = own.map((line, at) => `  ${line.endsWith(',') ? line : value[at]}`);
    if (same.length <= 7) return same;
    if (index === parts.length - 1) return same.slice(0, 5);
    skipped = true;
    return [...same.slice(0, 5), '...', same.at(-1)];
  });
  return `${LEGEND}${skipped ? '\n... Skipped lines' : ''}\n\n${lines.join('\n')}`;
}

function difference(actual: unknown, expected: unknown, operator: string, custom?: string): string {
  const [left, right] = [show(actual), show(expected)];
  const byReference = operator === 'strictEqual' && isReference(actual) && isReference(expected);
  let heading = byReference ? 'strictEqualObject' : operator;
  let body: string;
  if (!`${left}${right}`.includes('\n') && !(isObject(actual) && isObject(expected))) {
    body = oneLineDifference(actual, expected);
  } else if (left === right) {
    heading = 'notIdentical';
    body = `\n${left}`;
  } else body = lineDifference(left.split('\n'), right.split('\n'));
  return `${custom || HEADINGS[heading]}\n${body}\n`;
}

export function describeFailure(
  { actual, expected, operator = '' }: { actual?: unknown; expected?: unknown; operator?: string },
  custom?: string,
): string {
  if (['strictEqual', 'deepStrictEqual', 'partialDeepStrictEqual'].includes(operator)) {
    return difference(actual, expected, operator, custom);
  }
  if (custom !== undefined) return custom;
  const [left, right] = [show(actual), show(expected)];
  if (operator === 'notStrictEqual' || operator === 'notDeepStrictEqual') {
    const byReference = operator === 'notStrictEqual' && isReference(actual);
    const heading = HEADINGS[byReference ? 'notStrictEqualObject' : operator];
    if (left.includes('\n')) return `${heading}\n\n${left}\n`;
    return `${heading}${left.length > 5 ? '\n\n' : ' '}${left}`;
  }
  if (operator === 'deepEqual') {
    return `Expected values to be loosely deep-equal:\n\n${left}\n\nshould loosely deep-equal\n\n${right}`;
  }
  if (operator !== 'notDeepEqual') return `${left} ${operator} ${right}`;
  if (left === right) return `Expected "actual" not to be loosely deep-equal to:\n\n${left}`;
  return `Expected values not to be loosely deep-equal:\n\n${left}\n\nshould not loosely deep-equal\n\n${right}`;
}
