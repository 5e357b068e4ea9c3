import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { readCourse } from '../../../src/course/read-course.ts';
import { formatExport } from '../../../src/progress/export.ts';
import { EMPTY_RECORD } from '../../../src/progress/record.ts';
import { FIXTURE_COURSE } from '../support/build.ts';
import {
  answer,
  contents,
  editor,
  EXERCISE,
  exportFrom,
  importInto,
  passExercise,
  violations,
  visit,
  write,
} from './support.ts';

const V1 = readFileSync(new URL('../../fixtures/progress/export-v1.json', import.meta.url), 'utf8');

test('ticks and counts follow the work', async ({ page }) => {
  await page.goto('reading/prose/');
  await page.goto('reading/questions/');
  await answer(page, 'single', 'It passes.');
  await expect(
    contents(page).getByRole('link', { name: 'Two questions In progress' }),
  ).toBeVisible();
  await expect(contents(page).locator('.count')).toContainText(['1/2', '0/1']);
  await answer(page, 'several', 'toBe', 'toEqual');
  await expect(contents(page).getByRole('link', { name: 'Two questions Done' })).toBeVisible();

  await page.goto('progress/finish/');
  await expect(page.getByRole('heading', { name: /^2 of \d+ lessons done/ })).toBeVisible();
  await expect(page.locator('.lesson-list a:visible').first()).toContainText(
    'Count the free docks',
  );

  await visit(page, EXERCISE);
  await passExercise(page);
  await expect(contents(page).locator('.count')).toContainText(['2/2', '1/1']);
});

test('the finish page turns green once every lesson is done', async ({ page }) => {
  const { course } = await readCourse(FIXTURE_COURSE);
  const ids = course.chapters
    .flatMap((chapter) => chapter.lessons)
    .flatMap((lesson) => [lesson, ...lesson.exercises, ...lesson.quizzes].map(({ id }) => id));
  const done = { ...EMPTY_RECORD, passedAt: 1, visit: { at: 1 } };
  await page.goto('progress/');
  await importInto(page, formatExport(ids.map((id) => [id, done])));
  await expect(page.getByText('Imported.')).toBeVisible();

  await page.goto('progress/finish/');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('All green');
  expect(await violations(page)).toEqual([]);
});

test('Continue returns to the exercise that was being worked on', async ({ page, baseURL }) => {
  await visit(page, EXERCISE);
  await write(page, '// halfway');
  await page.goto('');
  await page.getByRole('link', { name: 'Continue where you left off' }).click();
  await expect(page).toHaveURL(baseURL + EXERCISE);
  await expect(editor(page)).toHaveText('// halfway');
});

test('Continue moves on from a lesson that is done', async ({ page }) => {
  await page.goto('reading/questions/');
  await answer(page, 'single', 'It passes.');
  await answer(page, 'several', 'toBe', 'toEqual');
  await page.goto('');
  await expect(page.getByRole('link', { name: 'Continue' })).toContainText('Count the free docks');
});

test('an export, saved again with a BOM and CRLF, merges in another browser', async ({
  page,
  browser,
}) => {
  await visit(page, EXERCISE);
  await write(page, '// Café 🚲');
  await page.goto('progress/');
  const exported = await exportFrom(page);

  const other = await browser.newPage();
  await other.goto('reading/prose/');
  await other.goto('progress/');
  await importInto(other, `\uFEFF${exported.replaceAll('\n', '\r\n')}`);
  await expect(other.getByText('Records updated: 2 of 2.')).toBeVisible();
  await expect(other.getByRole('heading', { name: /^1 of \d+ lessons done/ })).toBeVisible();
  await visit(other, EXERCISE);
  await expect(editor(other)).toHaveText('// Café 🚲');
  await other.close();
});

test('a bad import names the cause and changes nothing', async ({ page }) => {
  await page.goto('progress/');
  await importInto(page, V1.replace('"choices": [1]', '"choices": 1'));
  await expect(page.getByText('single.answer.choices should be a list')).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await importInto(page, V1);
  await expect(page.getByRole('heading', { name: /^1 of \d+ lessons done/ })).toBeVisible();
});
