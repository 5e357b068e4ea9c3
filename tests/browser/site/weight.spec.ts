import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import { editor } from './support.ts';

test('a lesson loads at most 25 kB of script until its editor is near', async ({ page }) => {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) scripts.push(response.body());
  });
  await page.goto('practice/free-docks/', { waitUntil: 'networkidle' });
  const inline = await page.locator('script:not([src])').allTextContents();
  const sizes = [...(await Promise.all(scripts)), inline.join()].map((js) => gzipSync(js).length);

  expect(scripts.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(25_000);
});

/** What has moved since the page began to load. */
const shifts = (page: Page) =>
  page.evaluate(async () => {
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    const entries = observer.takeRecords() as unknown as { sources: { node?: Element }[] }[];
    return entries.flatMap(({ sources }) =>
      sources.map(({ node }) => node?.outerHTML?.slice(0, 80)),
    );
  });

for (const width of [360, 1440]) {
  test(`nothing moves as scripts, fonts and pictures arrive at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 900 });
    // They come only once the page has been painted without them.
    await page.route(/\.(js|woff2|png)$/, async (route) => {
      await page.waitForFunction(() => performance.getEntriesByType('paint').length > 0);
      await route.continue();
    });
    for (const address of ['', 'reading/prose/', 'reading/questions/']) {
      await page.goto(address);
      expect.soft(await shifts(page), `/${address}`).toEqual([]);
    }
    await page.goto('practice/free-docks/#free');
    await expect(editor(page)).toBeVisible();
    expect(await shifts(page)).toEqual([]);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });
}
