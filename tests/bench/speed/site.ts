import { cpus } from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../../../src/cli/browser/find-chromium.ts';
import { QUIET_FLAGS } from '../../../src/cli/browser/flags.ts';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import { BUNDLED_COURSE } from '../../../src/course/read-course.ts';
import { build } from '../../browser/support/build.ts';
import { SCRATCH } from './subjects.ts';

/** Builds the course, and serves it to a browser for the length of the work. */
export async function withSite(
  work: (browser: Awaited<ReturnType<typeof chromium.launch>>, url: string) => Promise<void>,
) {
  const directory = path.join(SCRATCH, 'site');
  await build(BUNDLED_COURSE, directory, '/');
  const server = await startStaticServer({ directory });
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: QUIET_FLAGS,
  });
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, Chromium ${browser.version()}`,
  );
  try {
    await work(browser, server.url);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
