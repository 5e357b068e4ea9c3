import type { Report } from './problems.ts';
import { closest, suggest } from './suggest.ts';

/** One named value: a YAML field, a component's attribute or a code block's flag. */
export interface Field<T> {
  /** Completes "must be …". */
  expected: string;
  /** Returns `undefined` for a value of the wrong kind. */
  parse: (value: unknown) => T | undefined;
  choices?: readonly string[];
  /** Present on a required field: a value to show when it is missing. */
  example?: string;
}

export type Fields = Record<string, Field<unknown>>;
export type Values<F extends Fields> = { [K in keyof F]?: ReturnType<F[K]['parse']> };

export interface Entry {
  name: string;
  value: unknown;
  line: number;
}

/** What holds the fields, for messages. */
export interface Owner {
  name: string;
  line: number;
  noun: 'field' | 'attribute' | 'flag';
}

const asText = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined;

export const text: Field<string> = { expected: 'text', parse: asText };

export const flag: Field<boolean> = {
  expected: 'true or false',
  parse: (value) => {
    if (/^(true|yes)$/i.test(String(value))) return true;
    return /^(false|no)$/i.test(String(value)) ? false : undefined;
  },
};

export const textList: Field<string[]> = {
  expected: 'a list of names',
  parse: (value) => {
    const items = [value].flat().map(asText);
    return items.every((item) => item !== undefined) ? items.filter(Boolean) : undefined;
  },
};

export const numberList: Field<number[]> = {
  expected: 'a number, or several with commas between them',
  parse: (value) => {
    const written = asText(value) ?? '';
    if (!/^\d+([\s,]+\d+)*$/.test(written)) return undefined;
    return [...new Set(written.split(/[\s,]+/).map(Number))];
  },
};

export function numeric(expected: string, accepts: (value: number) => boolean): Field<number> {
  return {
    expected,
    parse: (value) => {
      const number = Number(asText(value) || NaN);
      return Number.isFinite(number) && accepts(number) ? number : undefined;
    },
  };
}

export function matching(expected: string, pattern: RegExp): Field<string> {
  return { expected, parse: (value) => pattern.exec(asText(value) ?? '')?.input };
}

export function oneOf<const T extends string>(...choices: T[]): Field<T> {
  return {
    expected: `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`,
    choices,
    parse: (value) => choices.find((choice) => choice === asText(value)),
  };
}

export function required<T>(field: Field<T>, example: string): Field<T> {
  return { ...field, example };
}

/** Checks entries against a table, reports every fault and returns the values that were fine. */
export function readFields<F extends Fields>(
  fields: F,
  entries: Entry[],
  owner: Owner,
  report: Report,
): Values<F> {
  const names = Object.keys(fields);
  const values: Record<string, unknown> = {};
  const seen = new Set<string>();
  for (const { name, value, line } of entries) {
    // A misspelt name is read as the right one, so that one slip gives one problem.
    const known = names.includes(name) ? name : closest(name, names);
    if (known !== name) {
      report(line, `${owner.name} has no ${owner.noun} "${name}".`, suggest(name, names));
    } else if (seen.has(name)) {
      report(line, `${owner.name} has "${name}" twice.`, 'Remove one of them.');
    }
    const field = known === undefined ? undefined : fields[known];
    if (known === undefined || !field || value === '') continue;
    seen.add(known);
    const parsed = field.parse(value);
    if (parsed !== undefined) values[known] = parsed;
    else if (known === name) {
      const change = `Change it to ${field.expected}.`;
      report(
        line,
        `"${name}" must be ${field.expected}, but is ${describe(value)}.`,
        suggest(String(value), field.choices ?? [], change),
      );
    }
  }
  for (const [name, { example }] of Object.entries(fields)) {
    if (example === undefined || seen.has(name)) continue;
    const written = owner.noun === 'field' ? `${name}: ${example}` : `${name}="${example}"`;
    report(owner.line, `${owner.name} needs "${name}".`, `Add it, as in ${written}`);
  }
  return values as Values<F>;
}

function describe(value: unknown): string {
  if (value === true) return 'given no value';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'a group of fields' : `"${String(value)}"`;
}
