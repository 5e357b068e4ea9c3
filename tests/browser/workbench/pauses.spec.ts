// The waits here are the fault that is being injected: the browser's processes are stopped for so long.
import { setTimeout as wait } from 'node:timers/promises';
import { expect, type Browser } from '@playwright/test';
import * as fc from 'fast-check';
import { openBoard, RIGHT, savedRecord, test, WEAK } from './promises-site.ts';

test.skip(process.platform === 'win32', 'Windows cannot stop a process by a signal');

async function processesOf(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo;
}

async function pause(ids: number[], ms: number) {
  const signal = (name: string) => {
    for (const id of ids) {
      try {
        process.kill(id, name);
      } catch {
        // It has ended since it was listed.
      }
    }
  };
  signal('SIGSTOP');
  await wait(ms).finally(() => signal('SIGCONT'));
}

const ROUNDS = [
  { answer: WEAK, passes: false, longest: 5500, stops: /./ },
  { answer: RIGHT, passes: true, longest: 1300, stops: /./ },
  { answer: WEAK, passes: false, longest: 1300, stops: /renderer/ },
  { answer: RIGHT, passes: true, longest: 5500, stops: /renderer/ },
];
const MOMENTS = await fc.sample(
  fc.array(fc.record({ after: fc.nat(150), ms: fc.integer({ min: 320, max: 450 }) }), {
    minLength: 12,
    maxLength: 12,
  }),
  { seed: 12, numRuns: ROUNDS.length },
);

test('a browser that is paused at random moments of a Check gives no wrong verdict @slow', async ({
  page,
  site,
  browser,
}) => {
  const bench = await openBoard(page, site);
  await bench.press('Run');
  let verdicts = 0;

  for (const [round, { answer, passes, longest, stops }] of ROUNDS.entries()) {
    await bench.write(answer);
    const before = (await savedRecord(page)).record.last;
    const ids = (await processesOf(browser))
      .filter(({ type }) => stops.test(type))
      .map(({ id }) => id);
    const checking = bench.press('Check');
    await expect(bench.results).toHaveAttribute('aria-busy', 'true');
    for (const [at, { after, ms }] of MOMENTS[round]!.entries()) {
      await wait(20 + after);
      await pause(ids, at === round + 1 ? longest : ms);
    }
    await checking;

    const { last } = (await savedRecord(page)).record;
    if ((await bench.status.textContent())!.includes('interrupted')) {
      expect(last).toEqual(before);
      continue;
    }
    verdicts++;
    const failed = last.checks.filter(({ passed }) => !passed).map(({ name }) => name);
    expect(failed).toEqual(passes ? [] : ['Counts every dock']);
    expect(last.passed).toBe(passes);
  }
  expect(verdicts).toBeGreaterThan(0);
});
