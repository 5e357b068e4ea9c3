// Each folder in cases/ is a Jest project, beside what real Jest said about it. See record.ts.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openRunner } from '../../src/cli/browser/open-runner.ts';
import { serveRunnerPage, type RunnerPage } from '../../src/cli/browser/runner-page.ts';
import type { Run, RunResult } from '../../src/runner/types.ts';
import { launchFirefox, skipFirefox } from '../support/firefox.ts';
import { outcomeOf } from './real-jest/outcome.ts';
import { caseNames, readCase, readRecording, recordingOf, type Recording } from './recorded.ts';

declare const redgreen: RunnerPage;

/** Recording for rules and inspectors must change no result. */
const WATCHING = {
  inspect: true,
  observe: { apis: ['jest.fn', 'toBe', 'sinon.stub', 'setTimeout', 'screen.getByRole', 'nock'] },
};

function statusesOf({ files }: Recording): Recording {
  const copy = structuredClone(files);
  for (const test of Object.values(copy).flatMap((file) => file.tests)) delete test.firstLine;
  return { files: copy };
}

function expectStatuses(name: string, result: RunResult) {
  expect(result.stopped).toBeUndefined();
  expect(statusesOf(recordingOf(outcomeOf(result)))).toEqual(statusesOf(readRecording(name)));
}

describe('in Chromium', () => {
  let runner: Awaited<ReturnType<typeof openRunner>>;
  beforeAll(async () => void (runner = await openRunner()));
  afterAll(() => runner.close());

  test.for(caseNames)('%s', async (name) => {
    const result = await runner.run({ files: await readCase(name), ...WATCHING });
    expectStatuses(name, result);
    expect(recordingOf(outcomeOf(result))).toMatchObject(readRecording(name));
  });
});

describe.skipIf(skipFirefox)('in Firefox', () => {
  let run: Run;
  beforeAll(async () => {
    const [server, browser] = await Promise.all([serveRunnerPage(), launchFirefox()]);
    const page = await browser.newPage();
    await page.goto(server.url);
    run = async (request) =>
      JSON.parse(await page.evaluate((json) => redgreen.run(0, json), JSON.stringify(request)));
    return () => Promise.all([browser.close(), server.close()]);
  });

  test.for(caseNames)('%s', async (name) => {
    expectStatuses(name, await run({ files: await readCase(name) }));
  });
});
