import { expect, test } from '@playwright/test';
import { WEAK } from './answers.ts';
import { openFare } from './bench.ts';

test('failures and syntax errors are marked on their line, and a click goes there', async ({
  page,
}) => {
  const bench = await openFare(page);
  const marked = bench.code.locator('.wb-line-failure');
  await bench.press('Run');
  await expect(marked).toHaveText('expect(fare(10)).toBe(100);');
  await expect(marked).toHaveAttribute('data-message', 'Received: 0');

  await bench.tab('fare.js read-only').click();
  await bench.button('a short ride is free').click();
  await expect(bench.code).toBeFocused();
  await expect(bench.code.locator('.cm-activeLine')).toContainText('toBe(100)');

  await bench.write('const a = 1;\nconst b = = 2;\n');
  await expect(marked).toHaveCount(0);
  await expect(bench.code.locator('.cm-line:has(.cm-lintRange-error)')).toHaveText(
    'const b = = 2;',
  );
  await bench.press('Run');
  await expect(bench.results).toContainText('Test suite failed to run');
  await expect(marked).toHaveText('const b = = 2;');
});

test('coverage shows in the gutter and as a table', async ({ page }) => {
  const bench = await openFare(page);
  await bench.write(WEAK);
  await bench.root.getByRole('switch', { name: 'Coverage' }).click();
  await bench.press('Run');
  await bench.tab('Coverage').click();
  await expect(bench.results.getByRole('row', { name: /fare\.js/ })).toContainText('50% 2/4');
  await expect(bench.results).not.toContainText('tariff.js');

  await bench.button('fare.js:8').click();
  await expect(bench.code.locator('.wb-line-uncovered')).toContainText('throw new RangeError');
  await expect(bench.root.locator('.cm-gutterElement.wb-gutter-uncovered')).toHaveText('6');
  await bench.root.getByRole('switch', { name: 'Coverage' }).click();
  await expect(bench.code.locator('.wb-line-uncovered')).toHaveCount(0);
});
