import { expect, test, type Page } from '@playwright/test';

async function search(page: Page, query: string) {
  await page.goto('');
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill(query);
  return page.getByRole('dialog', { name: 'Search the course' });
}

test('a result leads to its section, by keyboard', async ({ page, baseURL }) => {
  const dialog = await search(page, 'roundabout');
  await expect(dialog.getByRole('link')).toContainText(['Count the free docks']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${baseURL}practice/free-docks/#free`);
});

test('a matcher is found in the middle of a line of code', async ({ page }) => {
  const dialog = await search(page, 'toBeGreaterThan');
  await expect(dialog.locator('mark').first()).toContainText('toBeGreaterThan');
});

test('markup in a lesson or a query stays text', async ({ page }) => {
  const dialog = await search(page, 'onerror');
  await expect(dialog.getByRole('link')).toContainText('<img src=x onerror=');
  await page.getByRole('searchbox').fill('sprocket');
  await expect(dialog.getByRole('link')).toContainText('&lt;b&gt; beside a sprocket');
  await page.getByRole('searchbox').fill('<qqq zzz>');
  await expect(dialog.getByRole('status')).toHaveText('Nothing matches “<qqq zzz>”.');
});

test('a search that cannot load says so', async ({ page }) => {
  await page.route('**/_search/**', (route) => route.abort());
  const dialog = await search(page, 'tandem');
  await expect(dialog.getByRole('status')).toContainText('could not be loaded');
});
