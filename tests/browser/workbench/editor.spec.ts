import { expect, test } from '@playwright/test';
import { openFare } from './bench.ts';

test('each file keeps its undo history, and a read-only one cannot be edited', async ({ page }) => {
  const bench = await openFare(page);
  await expect(bench.root.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveText([
    'fare.js',
    'fare.test.js',
  ]);
  await bench.write('// mine');
  await bench.tab('fare.js read-only').click();
  await bench.code.press('Q');
  await expect(bench.code).toContainText('export function fare');
  await expect(bench.code).not.toContainText('Q');

  await bench.tab('fare.test.js').click();
  await bench.code.press('ControlOrMeta+z');
  await expect(bench.code).toContainText('a short ride is free');
});

test('Reset can be undone, even after a second press', async ({ page }) => {
  const bench = await openFare(page);
  await bench.write('// mine');
  await bench.button('Reset').dblclick();
  await expect(bench.code).toContainText('a short ride is free');
  await bench.button('Undo').click();
  await expect(bench.code).toHaveText('// mine');
});

test('a file can be added, renamed and deleted, and a bad name is explained', async ({ page }) => {
  const bench = await openFare(page);
  const name = async (path: string) => {
    await bench.root.getByLabel('File name').fill(path);
    await page.keyboard.press('Enter');
  };
  await bench.button('New file').click();
  await name('../outside.js');
  await expect(bench.root.getByRole('alert')).toContainText('inside the project');
  await name('Fare.js');
  await expect(bench.root.getByRole('alert')).toContainText('already here');
  await name('more.js');
  await expect(bench.code).toBeFocused();
  await bench.write("test('more', () => {});");
  await bench.button('Rename more.js').click();
  await name('more.test.js');
  await bench.press('Run');
  await expect(bench.status).toHaveText('1 failed, 1 passed');

  await bench.button('Delete more.test.js').click();
  await expect(bench.tab('more.test.js')).toBeHidden();
  await bench.button('Undo').click();
  await expect(bench.code).toHaveText("test('more', () => {});");
});
