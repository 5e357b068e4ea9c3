import { expect, test } from '@playwright/test';
import { openFare } from './bench.ts';

test('snapshots are written into the editor, kept, and updated on request', async ({ page }) => {
  const bench = await openFare(page);
  const stored = (value: string) => `test('stored', () => expect('${value}').toMatchSnapshot());\n`;
  await bench.write(
    `${stored('first')}test('inline', () => expect(41 + 1).toMatchInlineSnapshot());`,
  );
  await bench.press('Run');
  await expect(bench.results).toContainText('2 snapshots were written.');
  await expect(bench.code).toContainText('toMatchInlineSnapshot(`42`)');
  await expect(bench.root.getByText('Edited since')).toBeHidden();

  await page.reload();
  await bench.ready();
  await bench.write(stored('second'));
  await bench.press('Run');
  await expect(bench.results).toContainText('1 snapshot does not match');
  await bench.press('Update snapshots');
  await expect(bench.status).toHaveText('1 passed');
  await bench.tab('__snapshots__/fare.test.js.snap').click();
  await expect(bench.code).toContainText('exports[`stored 1`] = `"second"`');
});
