import { expect, test } from 'vitest';
import { runConfirmed } from '../../../src/grader/confirm.ts';
import type { RunResult } from '../../../src/runner/types.ts';

const resultOf = (status: string, longestStallMs = 0) =>
  ({ files: [{ file: 'a.test.js', tests: [{ status }], longestStallMs }] }) as RunResult;
const stoppedIn = (test: string) =>
  ({ files: [], stopped: { reason: 'time', message: '', test } }) as unknown as RunResult;
const [GREEN, RED] = [resultOf('passed'), resultOf('failed')];
const [STALLED_GREEN, STALLED_RED] = [resultOf('passed', 1300), resultOf('failed', 1300)];

/** The runs give these results in turn, and must all be used. */
async function confirm(...results: RunResult[]) {
  const result = await runConfirmed(async () => results.shift()!, { files: {} });
  expect(results).toEqual([]);
  return result;
}

test('a result with no stall is taken at once', async () => {
  expect(await confirm(RED)).toBe(RED);
});

test('one with a stall, or that met the time limit, gives way to one without', async () => {
  expect(await confirm(STALLED_RED, GREEN)).toBe(GREEN);
  expect(await confirm(STALLED_GREEN, RED)).toBe(RED);
  expect(await confirm(stoppedIn('a'), GREEN)).toBe(GREEN);
});

test('a loop that is stopped twice in the same test is real', async () => {
  expect(await confirm(stoppedIn('a'), stoppedIn('a'))).toEqual(stoppedIn('a'));
});

test('three doubtful results that differ are no result', async () => {
  const { stopped } = await confirm(stoppedIn('a'), stoppedIn('b'), STALLED_RED);
  expect(stopped?.reason).toBe('interrupted');
});
