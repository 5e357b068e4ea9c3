import { STRINGS } from './strings.ts';

type ShortKey<Key> = Key extends `grader.${infer Rest}` ? Rest : never;
export type StringKey = ShortKey<keyof typeof STRINGS>;

const MAX_LISTED = 3;

export interface Words {
  say(key: StringKey, values?: Record<string, string | number>): string;
  /** Quotes the first few test names, and counts the rest. */
  list(names: string[]): string;
}

export function createWords(overrides: Record<string, string> = {}): Words {
  const say: Words['say'] = (key, values = {}) =>
    (overrides[`grader.${key}`] ?? STRINGS[`grader.${key}`]).replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => String(values[name] ?? placeholder),
    );

  function list(names: string[]): string {
    const distinct = [...new Set(names)];
    const shown = distinct.slice(0, MAX_LISTED).map((name) => say('quote', { name }));
    const count = distinct.length - shown.length;
    return count > 0 ? say('more', { list: shown.join(', '), count }) : shown.join(', ');
  }
  return { say, list };
}
