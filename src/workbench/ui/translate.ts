import { createContext, use } from 'react';
import { STRINGS } from '../strings.ts';

type Short<Key> = Key extends `workbench.${infer Name}` ? Name : never;
export type StringKey = Short<keyof typeof STRINGS>;
export type Translate = (key: StringKey, values?: Record<string, string | number>) => string;

/** A key's `.one` form, where it has one, is used when `count` is 1. */
export function createTranslate(overrides: Record<string, string>): Translate {
  const table: Record<string, string> = { ...STRINGS, ...overrides };
  return (key, values = {}) => {
    const singular = values.count === 1 ? table[`workbench.${key}.one`] : undefined;
    const template = singular ?? table[`workbench.${key}`] ?? key;
    return template.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
  };
}

export const TranslateContext = createContext(createTranslate({}));

export function useTranslate(): Translate {
  return use(TranslateContext);
}
