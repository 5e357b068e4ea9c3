import { expect, test } from '@playwright/test';
import { ENDLESS, RIGHT, WEAK } from './answers.ts';
import { openFare } from './bench.ts';

test('an endless loop can be stopped, or replaced by the next run', async ({ page }) => {
  const bench = await openFare(page);
  await bench.write(ENDLESS);
  await bench.button('Run').click();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain('spins');
  await bench.press('Stop');
  await expect(bench.status).toHaveText('Stopped');

  await bench.button('Run').click();
  await bench.write(WEAK);
  await bench.press('Run');
  await expect(bench.status).toHaveText('1 passed');

  await bench.write("test('leaves', () => process.exit(1));");
  await bench.press('Run');
  await expect(bench.results).toContainText('The code called process.exit');
});

test('each failed download offers a retry that works', async ({ page, context }) => {
  const onlyAfterRetry = async (pattern: string, start: () => Promise<void>) => {
    await context.route(pattern, (route) => route.abort());
    await start();
    await expect(bench.results).toContainText('A download failed');
    await context.unroute(pattern);
    await bench.button('Try again').first().click();
  };
  await context.route('**/_runner/**', (route) => route.abort());
  const bench = await openFare(page);
  await bench.write(`${RIGHT}test('mock', () => expect(jest.fn()()).toBeUndefined());`);

  await onlyAfterRetry('**/_runner/**', () => bench.press('Run'));
  await expect(bench.status).toHaveText('4 passed');
  await onlyAfterRetry('**/_astro/Inspector.*', () => bench.tab('Mocks').click());
  await expect(bench.results).toContainText('1 call');
  await onlyAfterRetry('**/_hidden/**', () => bench.press('Check'));
  await expect(bench.status).toContainText('Passed');
});
