import { fill } from '../site/fill.ts';
import { ACCOUNT_STRINGS } from './strings/account.ts';
import { DASHBOARD_STRINGS } from './strings/dashboard.ts';
import { PAGE_STRINGS } from './strings/page.ts';
import { SERVER_STRINGS } from './strings/server.ts';

export const STRINGS = {
  ...SERVER_STRINGS,
  ...PAGE_STRINGS,
  ...ACCOUNT_STRINGS,
  ...DASHBOARD_STRINGS,
};

export type StringKey = keyof typeof STRINGS;
export type Values = Record<string, string | number>;
export type Translate = (key: StringKey, values?: Values) => string;

export function translator(translations: Record<string, string>): Translate {
  return (key, values) => fill(translations[key] ?? STRINGS[key], values);
}
