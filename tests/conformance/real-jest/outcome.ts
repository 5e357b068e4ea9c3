import type { RunResult, TestStatus } from '../../../src/runner/types.ts';

/** What real Jest and the runner can both say about a project. */
export interface Outcome {
  /** False after a hang, a crash, `process.exit` or a configuration that Jest refuses. */
  finished: boolean;
  success: boolean;
  /** Sorted by path. */
  files: {
    file: string;
    error?: string;
    tests: { fullName: string; status: TestStatus; failureMessages: string[] }[];
  }[];
}

export const UNFINISHED: Outcome = { finished: false, success: false, files: [] };

export function outcomeOf({ stopped, success, files }: RunResult): Outcome {
  if (stopped) return UNFINISHED;
  return {
    finished: true,
    success,
    files: files.map(({ file, error, tests }) => ({ file, error: error?.message, tests })),
  };
}

/** One line for each status, so that a difference reads well in a diff. */
export function statusesOf({ finished, success, files }: Outcome): string[] {
  if (!finished) return ['does not finish'];
  const lines = files.flatMap(({ file, error, tests }) => [
    ...(error === undefined ? [] : [`${file}: failed to run`]),
    // Concurrent tests are reported as they finish.
    ...tests.map(({ fullName, status }) => `${file}: ${fullName}: ${status}`).sort(),
  ]);
  return [success ? 'green' : 'red', ...lines];
}

export function messagesOf({ files }: Outcome): string[] {
  return files.flatMap(({ error, tests }) => [
    ...(error === undefined ? [] : [error]),
    ...tests.flatMap((test) => test.failureMessages),
  ]);
}
