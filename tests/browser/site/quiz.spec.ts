import { expect, test } from '@playwright/test';
import { answer } from './support.ts';

test.beforeEach(({ page }) => page.goto('reading/questions/'));

test('a wrong choice explains itself, and a right one is kept', async ({ page }) => {
  const quiz = await answer(page, 'single');
  await expect(quiz.getByRole('status')).toHaveText('Choose an answer first.');

  await answer(page, 'single', 'It fails.');
  await expect(quiz.getByRole('status')).toHaveText('Not quite. Try again.');
  await expect(quiz.locator('.why:visible')).toHaveText(['Incorrect. Nothing in it can throw.']);

  await answer(page, 'single', 'It passes.');
  await page.reload();
  await expect(quiz.getByRole('status')).toHaveText('That’s right.');
  await expect(quiz.getByLabel('It passes.')).toBeChecked();
  await expect(quiz.getByText('as <b> would not')).toBeVisible();
});

test('a question with several answers needs them all', async ({ page }) => {
  const quiz = await answer(page, 'several', 'toBe');
  await expect(quiz.getByRole('status')).toHaveText('Right so far, but there is more.');
  await expect(quiz.getByText('Passed')).toBeHidden();
  await answer(page, 'several', 'toEqual');
  await expect(quiz.getByText('Passed')).toBeVisible();
});
