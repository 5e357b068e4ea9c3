import { expect, test } from '@playwright/test';

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson is all there, with its code and pictures', async ({ page }) => {
    await page.goto('reading/prose/');
    await expect(page.locator('meta[name=description]')).toHaveAttribute(
      'content',
      'Everything that a lesson can hold, apart from activities.',
    );
    await expect(page.locator('.s-keyword').first()).toHaveText('export');
    await expect(page.locator('.s-string').last()).toContainText('<img src=x onerror=');
    await expect(page.getByText('import.meta.env.BASE_URL')).toBeVisible();
    await expect(page.getByRole('note')).toContainText(['Tip', 'Pitfall', 'A word on cents']);
    await expect(page.getByRole('img', { name: 'A test goes from red to green' })).toBeVisible();
    await expect(page.getByRole('img', { name: 'A green square' })).toBeVisible();
    await expect(page.getByRole('link', { name: 'Edit this page' })).toHaveAttribute(
      'href',
      'https://git.example.test/course/edit/main/lessons/01-reading/01-prose.mdx',
    );
    await page.getByRole('link', { name: 'the questions' }).click();
    await expect(page).toHaveTitle(/^Two questions/);
  });

  test('an exercise shows its task and its starter', async ({ page }) => {
    await page.goto('practice/free-docks/');
    await expect(page.locator('#free')).toContainText('at any roundabout');
    await expect(page.locator('#free')).toContainText('counts the free docks');
  });
});

test('a diagram’s styles stay inside it', async ({ page }) => {
  await page.goto('reading/prose/');
  await expect(page.locator('.diagram text').first()).toHaveCSS('font-size', '18px');
  await expect(page.getByText('A rider unlocks')).toHaveCSS('font-size', '17px');
});

test('Copy takes a block’s code', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('reading/prose/');
  await page.getByRole('button', { name: 'Copy' }).last().click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe('Expected: 325\nReceived: 225');
});

test('print has the lesson in dark ink, with no navigation and no line cut off', async ({
  page,
}) => {
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await page.setViewportSize({ width: 680, height: 960 });
  await page.goto('reading/prose/');
  await expect(page.getByRole('banner')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByText('A rider unlocks')).toHaveCSS('color', 'rgb(28, 33, 31)');
  const code = page.locator('pre').first();
  expect(await code.evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
});
