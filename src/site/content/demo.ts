import { toHtml } from 'hast-util-to-html';
import { highlight, loadLanguages } from '../prose/highlight.ts';
import type { SiteContent } from './types.ts';

const WEAK = `test('a long ride costs more', () => {
  const cents = fare(45);

  expect(cents).toBeGreaterThan(100);
});`;

const STRONG = `test('charges by the minute', () => {
  expect(fare(45)).toBe(325);
});
test('stops at the cap', () => {
  expect(fare(600)).toBe(1500);
});`;

export async function renderDemo(): Promise<SiteContent['demoHtml']> {
  await loadLanguages(['js']);
  return { weak: toHtml(highlight(WEAK, 'js')), strong: toHtml(highlight(STRONG, 'js')) };
}
