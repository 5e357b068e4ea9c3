import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { RIGHT, WEAK } from './answers.ts';
import { open, openFare } from './bench.ts';

async function expectAccessible(page: Page, selector: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // Frames hold the learner's own page, and axe cannot enter one that runs no scripts.
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .include(selector)
      .options({ iframes: false });
    const { violations } = await axe.analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
  }
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow).toBeLessThanOrEqual(0);
}

test('an exercise can be passed by keyboard alone', async ({ page }) => {
  const bench = await openFare(page);
  const { keyboard } = page;
  await bench.tab('fare.test.js').focus();
  await keyboard.press('ArrowLeft');
  await expect(bench.tab('fare.js read-only')).toBeFocused();
  await keyboard.press('End');
  for (let stop = 0; stop < 4; stop++) await keyboard.press('Tab');
  await expect(bench.root.getByText('Enter to go into the editor')).toBeVisible();
  await keyboard.press('Enter');
  await expect(bench.root.getByText('Esc to leave the editor')).toBeVisible();

  await keyboard.press('ControlOrMeta+a');
  await keyboard.insertText(RIGHT);
  await keyboard.press('ControlOrMeta+Enter');
  await expect(bench.status).toHaveText('3 passed');
  await expect(bench.code.locator('.cm-line')).toHaveCount(RIGHT.split('\n').length);

  await keyboard.press('Escape');
  for (let stop = 0; stop < 3; stop++) await keyboard.press('Tab');
  await expect(bench.button('Check')).toBeFocused();
  await keyboard.press('Enter');
  await expect(bench.status).toContainText('Passed');
});

test.describe('at 360 px', () => {
  test.use({ viewport: { width: 360, height: 740 } });

  test('results, verdicts and the solution pass axe and fit', async ({ page }) => {
    const bench = await openFare(page);
    await bench.button('Show a hint').click();
    await bench.press('Run');
    await expectAccessible(page, '#fare');
    await bench.write(WEAK);
    await bench.press('Check');
    await expectAccessible(page, '#fare');
    await bench.write(RIGHT);
    await bench.press('Check');
    await bench.tab('Solution').click();
    await expect(bench.root.locator('.wb-solution .wb-diff')).toBeVisible();
    await expectAccessible(page, '#fare');
  });

  test('the inspectors pass axe and fit', async ({ page }) => {
    for (const [name, tabs] of Object.entries({
      timers: ['Clock', 'Mocks'],
      dock: ['Page', 'Events'],
    })) {
      const bench = await open(page, 'inspectors', name);
      await bench.press('Run');
      for (const tab of tabs) {
        await bench.tab(tab).click();
        await expect(bench.results.getByRole('combobox')).toBeVisible();
        await expectAccessible(page, `#${name}`);
      }
    }
  });
});
