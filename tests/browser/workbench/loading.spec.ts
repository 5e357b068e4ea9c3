import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { Bench } from './bench.ts';

test('the editor is within 300 kB, shifts nothing, and warms the runner unasked', async ({
  page,
}) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (/_astro\/.*\.js$/.test(response.url())) scripts.push(response.body());
  });
  const { promise: released, resolve: release } = Promise.withResolvers<undefined>();
  await page.route('**/_astro/ExerciseWorkbench.*', (route) =>
    released.then(() => route.continue()),
  );
  const warming = page.waitForRequest('**/_runner/**');

  await page.goto('workbench/fares/', { waitUntil: 'domcontentloaded' });
  await page.evaluate(() => document.fonts.ready);
  const bench = new Bench(page, '#fare');
  await expect(bench.root.locator('.wb-files')).toContainText('a short ride is free');
  const before = await bench.button('Run').boundingBox();
  release(undefined);
  await expect(bench.code).toBeVisible();
  expect(await bench.button('Run').boundingBox()).toEqual(before);

  await warming;
  const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length);
  const total = sizes.reduce((sum, size) => sum + size);
  test.info().annotations.push({ type: 'gzipped bytes', description: String(total) });
  expect(total).toBeLessThanOrEqual(300_000);
});
