import { expect, test, type Page } from '@playwright/test';
import {
  answer,
  contents,
  editor,
  EXERCISE,
  exportFrom,
  violations,
  visit,
  write,
} from './support.ts';

const KEY = 'redgreen:/learn/:guest:record:practice/free-docks#free';

test('two tabs follow each other, and neither undoes the other’s work', async ({
  page,
  context,
}) => {
  const second = await context.newPage();
  await visit(page, EXERCISE);
  await visit(second, EXERCISE);
  await write(page, '// from the first');
  await expect(editor(second)).toHaveText('// from the first');

  await second.goto('reading/questions/');
  await answer(second, 'single', 'It passes.');
  await answer(second, 'several', 'toBe', 'toEqual');
  await expect(contents(page).locator('.count').first()).toHaveText('1/2');
  await write(page, '// later');
  await visit(second, EXERCISE);
  await expect(editor(second)).toHaveText('// later');
  await expect(contents(second).locator('.count').first()).toHaveText('1/2');
});

test('a tab that missed another’s edit keeps both', async ({ page, context }) => {
  const asleep = await context.newPage();
  await asleep.addInitScript(() =>
    addEventListener('storage', (event) => event.stopImmediatePropagation()),
  );
  await visit(page, EXERCISE);
  await visit(asleep, EXERCISE);
  await write(page, '// awake');
  await write(asleep, '// asleep');

  await page.goto('progress/');
  const exported = await exportFrom(page);
  expect(exported).toContain('// awake');
  expect(exported).toContain('// asleep');
});

test('a tab closed in the middle of typing keeps the last key', async ({ page, context }) => {
  await visit(page, EXERCISE);
  await write(page, '// ');
  await page.keyboard.type('unfinis');
  await page.close();

  const reopened = await context.newPage();
  await visit(reopened, EXERCISE);
  await expect(editor(reopened)).toHaveText('// unfinis');
});

test('a corrupt record is set aside, and the exercise still works', async ({ page }) => {
  await page.goto('');
  await page.evaluate((key) => localStorage.setItem(key, '{"drafts":[{"files":"precious'), KEY);
  await visit(page, EXERCISE);
  await expect(editor(page)).toContainText('counts the free docks');
  await write(page, '// afresh');

  await page.goto('progress/');
  await expect(page.getByText('Saved records that could not be read: 1.')).toBeVisible();
  const exported = await exportFrom(page);
  expect(exported).toContain('precious');
  expect(exported).toContain('// afresh');
});

function fillStorage() {
  for (let size = 2 ** 22, index = 0; size >= 1;) {
    try {
      localStorage.setItem(`filler ${index++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

const notice = (page: Page) => page.getByRole('alert').filter({ hasText: 'storage' });

test('full storage is announced, and the work is stored once there is room', async ({ page }) => {
  await visit(page, EXERCISE);
  await page.evaluate(fillStorage);
  await write(page, '// no room');
  await expect(notice(page)).toContainText('storage is full');
  expect(await violations(page)).toEqual([]);
  expect(await exportFrom(page)).toContain('// no room');

  await page.evaluate(() => localStorage.removeItem('filler 0'));
  await write(page, '// room again');
  await expect(notice(page)).toBeHidden();
  await page.reload();
  await expect(editor(page)).toHaveText('// room again');
});

test('with storage blocked, leaving asks first, and the export has the work', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    }),
  );
  await visit(page, EXERCISE);
  await expect(notice(page)).toContainText('blocks storage');
  await write(page, '// only in memory');

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  expect(await exportFrom(page)).toContain('// only in memory');
});
