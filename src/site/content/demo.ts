import { toHtml } from 'hast-util-to-html';
import { highlight, loadLanguages } from '../prose/highlight.ts';
import type { SiteContent } from './types.ts';

const WEAK = `test('2024 is a leap year', () => {
  const leap = isLeap(2024);

  expect(leap).toBe(true);
});`;

const STRONG = `test('follows the calendar', () => {
  expect(isLeap(2024)).toBe(true);
  expect(isLeap(2025)).toBe(false);
  expect(isLeap(1900)).toBe(false);
});`;

export async function renderDemo(): Promise<SiteContent['demoHtml']> {
  await loadLanguages(['js']);
  return { weak: toHtml(highlight(WEAK, 'js')), strong: toHtml(highlight(STRONG, 'js')) };
}
