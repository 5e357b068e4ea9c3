import { fill } from '../site/fill.ts';
import { SERVER_STRINGS } from './strings/server.ts';

export const STRINGS = { ...SERVER_STRINGS };

export type StringKey = keyof typeof STRINGS;
export type Values = Record<string, string | number>;
export type Translate = (key: StringKey, values?: Values) => string;

export function translator(translations: Record<string, string>): Translate {
  return (key, values) => fill(translations[key] ?? STRINGS[key], values);
}
