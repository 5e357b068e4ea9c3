import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import { build } from '../support/build.ts';
import { copyOfCourse, temporaryFolder, violations } from './support.ts';

const SETTINGS = `title: Tests <bei> uns & anderswo
description: So testen wir.
lang: de
logo: logo.svg
accent: yellow
strings: de.yaml
`;
const STRINGS = `site.home.start: Los geht’s
site.chapter.done: '{done} von {total} fertig'
workbench.run: Ausführen
`;
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 10"><path d="M0 0h30v10H0z"/></svg>';

test('a course sets its title, logo, colour and words', async ({ page }) => {
  const course = copyOfCourse();
  writeFileSync(course.at('course.yaml'), SETTINGS);
  writeFileSync(course.at('de.yaml'), STRINGS);
  writeFileSync(course.at('logo.svg'), LOGO);
  const directory = temporaryFolder();
  await build(course.directory, directory, '/');
  const server = await startStaticServer({ directory });

  await page.goto(server.url);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tests <bei> uns & anderswo');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.getByText('0 von 2 fertig')).toBeVisible();
  await expect(page.locator('.brand img')).toHaveAttribute('src', /^\/_media\/logo\./);
  await expect(page.locator('.brand img')).toHaveCSS('width', '84px');

  // Yellow keeps its hue, at a lightness that can be read.
  const start = page.getByRole('link', { name: 'Los geht’s' });
  await expect(start).toHaveCSS('background-color', /^oklch\(0\.46 [\d.]+ 109\./);
  await start.click();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }

  await page.goto(`${server.url}practice/free-docks/#free`);
  await expect(page.getByRole('button', { name: 'Ausführen' })).toBeVisible();
  await server.close();
});

test('a picture that is not well-formed stops the build at its line', async () => {
  const course = copyOfCourse();
  course.edit('01-reading/cycle.svg', '>Green<', '>Green & < gone<');
  await expect(build(course.directory, temporaryFolder())).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cycle.svg:9: error: This is not well-formed SVG'),
  });
});
