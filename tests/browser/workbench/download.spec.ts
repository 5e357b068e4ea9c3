import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import manifest from '../../../package.json' with { type: 'json' };
import { RIGHT } from './answers.ts';
import { openFare } from './bench.ts';

test("the download is a Jest project with the learner's edits and the hidden files", async ({
  page,
}) => {
  const bench = await openFare(page);
  await bench.write(RIGHT);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    bench.button('Download as a project').click(),
  ]);
  expect(download.suggestedFilename()).toBe('workbench-fares-fare.zip');

  const entries = unzipSync(await readFile(await download.path()));
  const text = (path: string) => strFromU8(entries[`workbench-fares-fare/${path}`]!);
  expect(text('fare.test.js')).toBe(RIGHT);
  expect(text('tariff.js')).toContain('FREE_MINUTES = 30');
  expect(JSON.parse(text('package.json'))).toMatchObject({
    scripts: { test: 'jest' },
    devDependencies: { jest: manifest.dependencies.jest },
  });
});
