import { expect, test } from '@playwright/test';
import { contents, editor, EXERCISE, visit } from './support.ts';

test('Next leads through the course, and nothing is missing or asked of another host', async ({
  page,
  baseURL,
}) => {
  const faults: string[] = [];
  page.on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(baseURL!)) {
      faults.push(request.url());
    }
  });
  page.on('response', (response) => response.ok() || faults.push(response.url()));
  page.on('pageerror', (error) => faults.push(error.message));

  await page.goto('');
  await expect(page).toHaveTitle('Site fixture');
  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  const titles = ['Prose of every kind', 'Two questions', 'Reading: recap', 'Practice'];
  for (const title of [...titles, 'Count the free docks']) {
    await expect(page).toHaveTitle(`${title} · Site fixture`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await page.getByRole('link', { name: /^Next/ }).click();
  }
  await expect(page).toHaveTitle(/^The workbench/);
  await page.getByRole('main').locator('.lesson-list a').last().click();
  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The end of the course');
  expect(faults).toEqual([]);
});

test('the contents mark the lesson and the section being read', async ({ page }) => {
  await page.goto('reading/prose/');
  // A lesson with nothing to answer is done once it is opened.
  await expect(contents(page).locator('[aria-current=page]')).toHaveText(
    'Prose of every kind Done',
  );
  await expect(contents(page)).not.toContainText('An unfinished lesson');
  await contents(page).getByRole('link', { name: 'Code' }).click();
  await expect(contents(page).locator('[aria-current=location]')).toHaveText('Code');
});

test('on a phone, the contents are a drawer that closes behind a link', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto('reading/prose/');
  await expect(contents(page)).toBeHidden();
  await page.getByRole('button', { name: 'Contents', exact: true }).click();
  await contents(page).getByRole('link', { name: 'Pictures' }).click();
  await expect(contents(page)).toBeHidden();
  await expect(page.getByRole('heading', { name: 'Pictures' })).toBeInViewport();
});

test('on a wide screen, the task and the editor are side by side', async ({ page }) => {
  await visit(page, EXERCISE);
  const task = page.getByText('at any roundabout');
  await expect(task).toBeInViewport();
  await expect(editor(page)).toBeInViewport();
  const [left, right] = [await task.boundingBox(), await editor(page).boundingBox()];
  expect(left!.x + left!.width).toBeLessThanOrEqual(right!.x);
});

test('an old address leads to the lesson, and keeps its anchor', async ({ page, baseURL }) => {
  await page.goto('basics/old-prose/#pictures');
  await expect(page).toHaveURL(`${baseURL}reading/prose/#pictures`);
});

test('a draft has no page, and the 404 leads home', async ({ page, baseURL }) => {
  expect((await page.goto('reading/unfinished/'))?.status()).toBe(404);
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await expect(page).toHaveURL(baseURL!);
});

test('the theme follows the system until one is chosen', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(18, 21, 20)');
  await page.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await page.goto('reading/');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(252, 251, 248)');
});
