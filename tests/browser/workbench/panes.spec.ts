import { expect, test, type Locator } from '@playwright/test';
import { openFare } from './bench.ts';

const boxOf = async (locator: Locator) => (await locator.boundingBox())!;

test('panes resize by pointer and by keyboard', async ({ page }) => {
  const bench = await openFare(page);
  const [task, editor] = [bench.root.locator('.wb-side'), bench.root.locator('.wb-editor')];
  const before = { width: (await boxOf(task)).width, height: (await boxOf(editor)).height };

  const handle = await boxOf(bench.root.getByRole('separator', { name: 'Width of the task' }));
  await page.mouse.move(handle.x, handle.y + 100);
  await page.mouse.down();
  await page.mouse.move(handle.x + 80, handle.y + 100);
  await page.mouse.up();
  expect((await boxOf(task)).width).toBeCloseTo(before.width + 80, -0.5);

  await bench.root.getByRole('separator', { name: 'Height of the editor' }).press('ArrowUp');
  expect((await boxOf(editor)).height).toBeCloseTo(before.height - 32, -0.5);
});

test('full screen fills the window, and Escape leaves the editor before it', async ({ page }) => {
  const bench = await openFare(page);
  await bench.button('Full screen').click();
  expect(await boxOf(bench.root.locator('.wb-layout'))).toEqual({
    x: 0,
    y: 0,
    ...page.viewportSize(),
  });
  await expect(page.locator('header').first()).toHaveAttribute('inert');

  await bench.code.press('Escape');
  await expect(bench.button('Leave full screen')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(bench.button('Full screen')).toBeVisible();
  await expect(page.locator('[inert]')).toHaveCount(0);
});
