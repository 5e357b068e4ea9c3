import { expect, onTestFinished, test, vi } from 'vitest';
import type { Downloads } from '../../../src/runner/host/downloads.ts';
import { Pool } from '../../../src/runner/host/pool.ts';

test('work that is waiting gets a second sandbox without the pause that a spare takes', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  // A sandbox downloads nothing until it is loaded.
  const pool = new Pool({} as Downloads, 2);
  void pool.keepReady(async () => {});
  const taken = new Set();
  for (let each = 0; each < 3; each++) void pool.take().then((sandbox) => taken.add(sandbox));
  await vi.advanceTimersByTimeAsync(0);
  expect(taken.size).toBe(2);
});
