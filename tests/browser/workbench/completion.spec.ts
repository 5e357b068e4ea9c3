import { expect, test } from '@playwright/test';
import { openFare } from './bench.ts';

test('completion offers signatures and help, and writes the import', async ({ page }) => {
  const bench = await openFare(page);
  const chosen = bench.root.getByRole('option', { selected: true });
  const offered = async (before: string, option: string, help: RegExp) => {
    await bench.write(before);
    // The help is downloaded on first focus, so the first request may come before it.
    await expect(async () => {
      await page.keyboard.press('Control+Space');
      await expect(chosen).toContainText(option, { timeout: 1000 });
    }).toPass();
    await expect(bench.root.locator('.cm-completionInfo')).toContainText(help);
  };

  await offered('jest.advanceTimersByT', 'advanceTimersByTime(msToRun', /Advances all timers/);
  await offered('expect(1).not.toBeClo', 'toBeCloseTo(expected', /floating point/);
  await offered('screen.findByRo', 'findByRole(', /Waits for one element/);
  await offered('far', 'fare(minutes)', /The price of a ride, in pence/);
  await chosen.click();
  await expect(bench.code.locator('.cm-line')).toHaveText([
    "import { fare } from './fare';",
    'fare',
  ]);
});
