import path from 'node:path';
import { test as base, type Page } from '@playwright/test';
import { loadExercise } from '../../../src/cli/load-course.ts';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import { build, ROOT } from '../support/build.ts';
import { Bench } from './bench.ts';

const course = path.join(ROOT, 'tests/fixtures/promises-course');
const { exercise } = await loadExercise('stations/board', { course });

export const RIGHT = exercise.solution.files['docks.test.js']!;
/** It never looks at the number. */
export const WEAK = RIGHT.replace("'3 free'", '/free/');

export const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for dependencies
    async ({}, use, { project, workerIndex }) => {
      const directory = path.join(project.outputDir, `promises-${workerIndex}`);
      await build(course, directory, '/');
      const server = await startStaticServer({ directory });
      await use(server.url);
      await server.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

export async function openBoard(page: Page, site: string, lesson = 'board') {
  await page.goto(`${site}stations/${lesson}/`);
  return new Bench(page, '#board').ready();
}

/** The key of the exercise's record in the browser's storage, and the record. */
export const savedRecord = (page: Page) =>
  page.evaluate(() => {
    const key = Object.keys(localStorage).find((each) => each.endsWith('#board'))!;
    return { key, record: JSON.parse(localStorage[key]) };
  });
