import { expect, test } from '@playwright/test';
import { WEAK } from './answers.ts';
import { openFare } from './bench.ts';

test('hints open one at a time, and stay open', async ({ page }) => {
  const bench = await openFare(page);
  const hints = bench.root.locator('.wb-hints > li');
  await expect(hints).toHaveCount(0);
  await bench.button('Show a hint').click();
  await expect(hints).toHaveText([/Hint 1 of 2.*three promises/]);

  await page.reload();
  await bench.button('Show the next hint').click();
  await expect(hints).toHaveCount(2);
  await expect(hints.last()).toBeFocused();
  await expect(bench.button(/hint/)).toHaveCount(0);
});

test('the solution opens on request, as a diff beside work that it leaves alone', async ({
  page,
}) => {
  const bench = await openFare(page);
  await bench.write(WEAK);
  await bench.tab('Solution').click();
  const solution = bench.root.getByRole('tabpanel', { name: 'Solution' });
  await expect(solution).not.toContainText('One test for each promise');

  await bench.button('Show the solution').click();
  await expect(solution).toContainText('One test for each promise');
  await expect(solution.locator('.wb-diff del')).toContainText("test('free'");
  await expect(solution.locator('.wb-diff ins').filter({ hasText: 'RangeError' })).toBeVisible();
  await expect(bench.code).not.toContainText('RangeError');
  const [left, right] = [await solution.boundingBox(), await bench.code.boundingBox()];
  expect(left!.x + left!.width).toBeLessThan(right!.x);
});
