import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import { EMPTY_RECORD } from '../../../src/progress/record.ts';
import { WEAK } from './answers.ts';
import { openFare } from './bench.ts';

const keyOf = (lesson: string) => `redgreen:/learn/:guest:record:workbench/${lesson}#fare`;

function recordWith(...texts: string[]) {
  const drafts = texts.map((text, index) => ({
    files: { 'fare.test.js': text },
    starter: 'an earlier starter',
    at: 1000 - index,
    seen: { [`writer${index}`]: 1 },
  }));
  return JSON.stringify({ ...EMPTY_RECORD, drafts });
}

async function store(page: Page, key: string, value: string) {
  await page.goto('.');
  await page.evaluate((item) => localStorage.setItem(item.key, item.value), { key, value });
}

test('two tabs follow each other, and closing one mid-edit loses nothing', async ({
  page,
  context,
}) => {
  const first = await openFare(page);
  const second = await openFare(await context.newPage());
  await first.write('// one');
  await expect(second.code).toHaveText('// one');
  await second.write('// two');
  await second.page.close();
  await expect(first.code).toHaveText('// two');
});

test('versions edited at the same time are both offered', async ({ page }) => {
  await store(page, keyOf('fares'), recordWith('// laptop', '// phone'));
  const bench = await openFare(page);
  await expect(bench.code).toHaveText('// laptop');
  await bench.root.getByText(/Compare with the version/).click();
  await expect(bench.root.locator('.wb-diff ins')).toHaveText('// phone');
  await bench.button('Use the other').click();
  await expect(bench.code).toHaveText('// phone');
  await bench.button('Undo').click();
  await expect(bench.code).toHaveText('// laptop');
  await expect(bench.button('Use the other')).toBeHidden();
});

test('work survives a lesson that was renamed and changed', async ({ page }) => {
  await store(page, keyOf('prices'), recordWith('// from before'));
  const bench = await openFare(page);
  await expect(bench.code).toHaveText('// from before');
  await expect(bench.root).toContainText('This lesson has changed');
  await bench.button('Keep my work').click();
  await expect(bench.root).not.toContainText('This lesson has changed');
  await expect(bench.code).toHaveText('// from before');
});

test('a corrupt record is set aside, and the exercise still works', async ({ page }) => {
  await store(page, keyOf('fares'), '{"drafts": [half a rec');
  const bench = await openFare(page);
  await bench.write('// anew');
  const stored = await page.evaluate(() => JSON.stringify(localStorage));
  expect(stored).toContain('half a rec');
  expect(stored).toContain('// anew');
});

test('with storage full, the work still runs and can be exported', async ({ page }) => {
  const bench = await openFare(page);
  await page.evaluate(() => {
    for (let size = 2 ** 23, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await bench.write(WEAK);
  await bench.press('Run');
  await expect(bench.status).toHaveText('1 passed');

  await bench.button('Full screen').click();
  const button = page.getByRole('alert').getByRole('button', { name: /Export/ });
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  expect(await readFile(await download.path(), 'utf8')).toContain("test('free'");
});
