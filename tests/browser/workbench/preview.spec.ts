import { expect, test, type Page } from '@playwright/test';
import { open } from './bench.ts';

async function openPreview(page: Page) {
  const bench = await open(page, 'preview', 'counter');
  await bench.tab('Preview').click();
  return { bench, app: bench.results.frameLocator('iframe').frameLocator('iframe') };
}

test('the app runs with its modules, styles, storage and history', async ({ page }) => {
  const { bench, app } = await openPreview(page);
  const [title, ride] = [app.getByRole('heading'), app.getByRole('button')];
  const address = bench.root.getByLabel('Address');
  await expect(bench.button('Start the app')).toBeVisible();
  await expect(bench.results.locator('iframe')).toHaveCount(0);
  await bench.button('Start the app').click();
  await expect(title).toHaveCSS('color', 'rgb(0, 100, 0)');

  await ride.click();
  await expect(ride).toHaveText('Rides: 1');
  await expect(address).toHaveText('/ride');
  await bench.button('Back').click();
  await expect(title).toHaveText('Home');
  await bench.button('Forward').click();
  await expect(title).toHaveText('Riding');
  await app.getByRole('link', { name: 'elsewhere' }).click();
  await app.getByRole('link', { name: 'Help' }).click();
  await expect(title).toHaveText('#help');
  await expect(address).toHaveText('/ride#help');

  await bench.tab('app.css').click();
  await bench.write('h1 { color: rgb(0, 0, 100); }');
  await bench.button('Reload').click();
  await expect(title).toHaveCSS('color', 'rgb(0, 0, 100)');
  await expect(ride).toHaveText('Rides: 1');
  await bench.button('Start afresh').click();
  await expect(ride).toHaveText('Rides: 0');
  await expect(address).toHaveText('/');
});

test("the app's errors are shown, and it reaches neither the page nor its server", async ({
  page,
  context,
  baseURL,
}) => {
  const reached: string[] = [];
  await context.route('**/from-preview', (route) => (reached.push('request'), route.abort()));
  const { bench } = await openPreview(page);
  await bench.tab('main.js').click();
  await bench.write(`
    fetch('${baseURL}from-preview');
    setTimeout(() => top.localStorage.clear());
    throw new Error('<b>Flat tyre</b>');`);
  await bench.button('Start the app').click();
  const errors = bench.results.getByRole('alert');
  for (const text of ['<b>Flat tyre</b>', 'SecurityError', 'Failed to fetch']) {
    await expect(errors.filter({ hasText: text })).toBeVisible();
  }

  await bench.write(`location.href = '${baseURL}from-preview';`);
  const refusal = page.waitForEvent('console', (message) =>
    /Framing|to frame/.test(message.text()),
  );
  await bench.button('Reload').click();
  await refusal;
  expect(reached).toEqual([]);
});
