import { expect, test } from '@playwright/test';
import { openPlayground } from './bench.ts';

test("shared code waits for Run, and leaves the reader's own playground alone", async ({
  page,
}) => {
  const bench = await openPlayground(page);
  await expect(bench.root.getByRole('listitem').filter({ hasText: /^lodash$/ })).toBeVisible();
  await bench.write("test('größe 🚲', () => expect(require('lodash').sum([1, 2])).toBe(3));");
  await bench.button('Share').click();
  const link = await bench.root.getByLabel('Link to these files').inputValue();
  await bench.write('// my own');

  await page.goto('about:blank');
  await openPlayground(page, link);
  await expect(bench.root).toContainText('This code came from a link');
  await expect(bench.code).toContainText('größe 🚲');
  await page.waitForLoadState('networkidle');
  await expect(bench.results).toHaveText('Press Run to see what Jest says.');
  await bench.press('Run');
  await expect(bench.status).toHaveText('1 passed');

  await bench.write('// an edit of the shared code');
  await bench.button('Back to my playground').click();
  await expect(bench.code).toHaveText('// my own');
  await page.goto(link.slice(0, -20));
  await expect(bench.root.getByRole('alert')).toContainText('damaged or was cut short');
  await page.goto(link);
  await expect(bench.code).toHaveText('// an edit of the shared code');
});
