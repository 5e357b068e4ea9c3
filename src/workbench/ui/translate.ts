import { createContext, use } from 'react';
import { STRINGS } from '../strings.ts';

type Short<Key> = Key extends `workbench.${infer Name}` ? Name : never;
export type StringKey = Short<keyof typeof STRINGS>;
export type Translate = (key: StringKey, values?: Record<string, string | number>) => string;

/** A key's `.one` form, where it has one, is used when `count` is 1. */
export function createTranslate(overrides: Record<string, string>): Translate {
  const english: Record<string, string> = STRINGS;
  return (key, values = {}) => {
    const name = `workbench.${key}`;
    const from = (table: Record<string, string>): string | undefined =>
      (values.count === 1 ? table[`${name}.one`] : undefined) ?? table[name];
    const template = from(overrides) ?? from(english) ?? key;
    return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
  };
}

export const TranslateContext = createContext(createTranslate({}));

export function useTranslate(): Translate {
  return use(TranslateContext);
}
