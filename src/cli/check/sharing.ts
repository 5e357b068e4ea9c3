import { mayBeAccident } from '../../grader/confirm.ts';
import { isRunnersFault, requestKey } from '../../grader/runs.ts';
import type { Run, RunResult } from '../../runner/types.ts';

/** Answers have runs in common, such as a hidden check on code that none of them changes. */
export function sharing(run: Run): Run {
  const results = new Map<string, Promise<RunResult>>();
  return async (request) => {
    const key = requestKey(request);
    const running = results.get(key) ?? run(request);
    results.set(key, running);
    const result = await running;
    // Whoever asks again wants a second opinion.
    const isDoubtful = mayBeAccident(result) || (result.stopped && isRunnersFault(result.stopped));
    if (isDoubtful && results.get(key) === running) results.delete(key);
    return result;
  };
}
