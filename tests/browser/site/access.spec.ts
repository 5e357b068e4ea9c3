import { expect, test } from '@playwright/test';
import { answer, contents, PAGES, violations, visit } from './support.ts';

// Nothing here runs a test, and booting the runner on every page would take most of the time.
test.beforeEach(({ page }) => page.route('**/_runner/**', (route) => route.abort()));

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing on any kind of page: ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const address of PAGES) {
      await visit(page, address);
      if (address === 'reading/questions/') {
        await answer(page, 'single', 'It passes.');
        await answer(page, 'several', 'describe');
      }
      expect.soft(await violations(page), `/${address}`).toEqual([]);
    }

    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill('station');
    await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
    expect.soft(await violations(page), 'search').toEqual([]);
    await page.keyboard.press('Escape');

    await page.setViewportSize({ width: 360, height: 700 });
    await page.getByRole('button', { name: 'Contents', exact: true }).click();
    expect.soft(await violations(page), 'drawer').toEqual([]);
  });
}

// Zooming a 1280 by 720 window to 200% leaves 640 by 360 for the layout.
for (const [name, width, height] of [
  ['360 px', 360, 700],
  ['200% zoom', 640, 360],
] as const) {
  test(`no page scrolls sideways at ${name}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const address of PAGES) {
      await visit(page, address);
      const used = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(used, `/${address}`).toBeLessThanOrEqual(width);
    }
  });
}

test('the keyboard skips the navigation and answers a question', async ({ page }) => {
  await page.goto('reading/questions/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeInViewport();
  // Past the chapter's link and the question's code, to the second choice.
  for (const key of ['Enter', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'Tab', 'Enter']) {
    await page.keyboard.press(key);
  }
  await expect(page.locator('#single').getByRole('status')).toHaveText('That’s right.');
});

test('the keyboard opens and leaves the drawer and the search', async ({ page }) => {
  await page.goto('');
  const button = page.getByRole('button', { name: 'Contents', exact: true });
  await button.press('Enter');
  await page.keyboard.press('Tab');
  await expect(contents(page).getByRole('link', { name: 'Playground' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();

  await page.keyboard.press('Control+k');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
});
