import { chromium, type Browser, type Page } from 'playwright-core';
import type { RunnerOptions } from '../../runner/build/build.ts';
import { OUT_OF_MEMORY } from '../../runner/host/stopped.ts';
import type { Run, RunResult } from '../../runner/types.ts';
import { CommandError } from '../errors.ts';
import { findChromium } from './find-chromium.ts';
import { QUIET_FLAGS } from './flags.ts';
import { serveRunnerPage, type RunnerPage } from './runner-page.ts';

declare const redgreen: RunnerPage;

async function launch(): Promise<Browser> {
  const executablePath = await findChromium();
  try {
    return await chromium.launch({ executablePath, args: QUIET_FLAGS });
  } catch (error) {
    const cause =
      /error while loading shared libraries.*/.exec(String(error))?.[0] ??
      String(error).split('\n')[0];
    throw new CommandError(
      `The browser at ${executablePath} did not start: ${cause}\nInstall Chrome or Chromium, or set REDGREEN_BROWSER to one that works.`,
    );
  }
}

/** The runner that learners use, in a headless browser. */
export async function openRunner(
  options: RunnerOptions & { workers?: number } = {},
): Promise<{ run: Run; close(): Promise<void> }> {
  const serving = serveRunnerPage(options);
  const launching = launch();
  const close = async (): Promise<void> => {
    await Promise.allSettled([serving, launching].map(async (part) => (await part).close()));
  };
  const [server, browser] = await Promise.all([serving, launching]).catch(
    async (error: unknown) => {
      await close();
      throw error;
    },
  );

  let opening: Promise<Page> | undefined;
  async function openPage(): Promise<Page> {
    const page = await browser.newPage();
    page.once('crash', () => (opening = undefined));
    await page.goto(`${server.url}#${options.workers ?? ''}`);
    return page;
  }

  let lastId = 0;
  const run: Run = async (request, signal) => {
    const id = ++lastId;
    const page = await (opening ??= openPage());
    const cancel = (): void =>
      void page.evaluate((id) => redgreen.cancel(id), id).catch(() => undefined);
    signal?.addEventListener('abort', cancel);
    try {
      const running = page.evaluate(([id, json]) => redgreen.run(id, json), [
        id,
        JSON.stringify(request),
      ] as const);
      if (signal?.aborted) cancel();
      return JSON.parse(await running) as RunResult;
    } catch (error) {
      // Where the sandbox shares the page's process, running out of memory ends both.
      const stopped = /crashed/i.test(String(error))
        ? ({ reason: 'memory', message: OUT_OF_MEMORY } as const)
        : ({ reason: 'crash', message: `The browser failed: ${error}` } as const);
      return { success: false, stopped, files: [], warnings: [], written: {}, durationMs: 0 };
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  };
  return { run, close };
}
