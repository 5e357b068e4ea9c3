import { afterAll, beforeAll } from 'vitest';
import { openRunner } from '../../../src/cli/browser/open-runner.ts';
import type { RunRequest } from '../../../src/runner/types.ts';
import { outcomeOf } from './outcome.ts';
import { openRealJest, type RealJest } from './real-jest.ts';

/** Real Jest has no limit of its own for an endless loop. */
const AFTER_A_LIMIT_MS = 10_000;

/** For the length of a test file: a function that runs a project in the runner and in real Jest. */
export function sideBySide() {
  let runner: Awaited<ReturnType<typeof openRunner>>;
  let jest: RealJest;
  beforeAll(async () => {
    jest = openRealJest();
    runner = await openRunner({});
  });
  afterAll(() => Promise.all([runner?.close(), jest.close()]));

  return async (request: RunRequest) => {
    const result = await runner.run(request);
    const real = await jest.run(request, result.stopped && AFTER_A_LIMIT_MS);
    return { ours: outcomeOf(result), real, stopped: result.stopped };
  };
}
