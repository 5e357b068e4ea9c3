import { expect, test } from '@playwright/test';
import { open, openFare } from './bench.ts';

test('markup in names, messages, output and inspectors stays text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const bench = await openFare(page);
  await bench.write(`const text = '${markup}';
    describe(text, () => test(text, () => {
      console.log(text);
      jest.fn().mockName(text)(text);
      throw new Error(text);
    }));`);
  await bench.press('Run');
  await expect(bench.button(`${markup} › ${markup}`)).toBeVisible();
  await expect(bench.results.locator('.wb-failure')).toContainText(markup);
  await expect(bench.results.getByRole('group', { name: 'Console output' })).toContainText(markup);
  await expect(bench.root.locator('img, b')).toHaveCount(0);

  await bench.tab('Mocks').click();
  await expect(bench.results.getByRole('cell', { name: markup })).toBeVisible();
  await expect(bench.root.locator('img, b')).toHaveCount(0);

  await bench.press('Check');
  await expect(bench.results).toContainText(`Failing: “${markup}`);
  await expect(bench.root.locator('img, b')).toHaveCount(0);
});

test('one test runs alone, and results say when they are out of date', async ({ page }) => {
  const bench = await open(page, 'inspectors', 'timers');
  await bench.press('Run');
  await expect(bench.status).toHaveText('2 passed');
  await bench.press('Run only “a jammed lock throws”');
  await expect(bench.results.getByRole('listitem')).toHaveText([/a jammed lock throws/]);
  await bench.press('Run all tests');
  await expect(bench.results.getByRole('listitem')).toHaveCount(2);

  await expect(bench.root.getByText('Edited since')).toBeHidden();
  await bench.code.press('x');
  await expect(bench.root.getByText('Edited since')).toBeVisible();
});
