import { expect, test } from '@playwright/test';
import { open, type Bench } from './bench.ts';

const tabsOf = (bench: Bench) =>
  bench.root.getByRole('tablist', { name: 'Results' }).getByRole('tab');

test('Clock and Mocks show what the chosen test did', async ({ page }) => {
  const bench = await open(page, 'inspectors', 'timers');
  await expect(tabsOf(bench)).toHaveText(['Tests']);
  await bench.press('Run');
  await expect(tabsOf(bench)).toHaveText(['Tests', 'Clock', 'Mocks']);

  await bench.tab('Clock').click();
  await expect(bench.results.getByRole('listitem')).toHaveText([
    /setTimeout.*warn.*set at 0 ms, fired at 14 min$/,
    /setTimeout.*release.*still pending, due at 15 min$/,
    /setInterval.*refresh.*fired 3 times, last at 3 min, cleared at 3 min$/,
    /advanceTimersByTime.*from 0 ms to 3 min$/,
    /advanceTimersByTime.*from 3 min to 14 min$/,
  ]);

  await bench.tab('Mocks').click();
  await expect(bench.results.getByRole('listitem')).toHaveText([/notify.*an automatic mock/]);
  await expect(bench.results.getByRole('cell').first()).toHaveText(/\(.Hurry., 60\)/);
  await bench.results.getByRole('combobox').selectOption({ label: 'a jammed lock throws' });
  await expect(bench.results.getByRole('group', { name: 'unlock' }).locator('tbody tr')).toHaveText(
    [/bike.*7.*true/, /bike.*8.*threw.*Jammed/],
  );
});

test('Page and Events show the document and the way of each event', async ({ page, context }) => {
  const bench = await open(page, 'inspectors', 'dock');
  await bench.press('Run');
  await expect(tabsOf(bench)).toHaveText(['Tests', 'Page', 'Events']);

  await bench.tab('Events').click();
  const row = (name: string) => bench.results.getByRole('row', { name }).getByRole('cell');
  await expect(row('body')).toHaveText([/1 track/, 'not reached']);
  await expect(row('ul#bikes')).toHaveText(['↓', /2 hold stopped default prevented/]);
  await expect(bench.results).not.toContainText('scroll');
  await bench.results.getByRole('checkbox').check();
  await expect(bench.results).toContainText('scroll');

  await bench.tab('Page').click();
  const frame = bench.results.frameLocator('iframe');
  await expect(frame.getByRole('button')).toHaveText('Held');
  await expect(bench.results.getByRole('group', { name: 'Its markup' })).toContainText(
    '<ul id="bikes">',
  );

  const fetched: string[] = [];
  await context.route('**/picture.png', (route) => (fetched.push('picture'), route.abort()));
  await bench.write(`test('page', () => {
    document.body.innerHTML = '<p>Still</p><img src="picture.png" onerror="document.body.remove()">';
  });`);
  await bench.press('Run');
  await expect(frame.locator('img')).toHaveJSProperty('complete', true);
  await expect(frame.getByText('Still')).toBeVisible();
  expect(fetched).toEqual([]);
});
