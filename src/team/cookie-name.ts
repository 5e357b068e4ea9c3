import { hashText } from '../progress/canonical.ts';

/** Cookies of courses at `/` and at `/other/` reach the same pages, so their names must differ. */
export function cookieName(purpose: 'session' | 'space' | 'sign-in', base: string): string {
  return `redgreen-${purpose}-${hashText(base).slice(-6)}`;
}
