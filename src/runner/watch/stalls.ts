import { loopTime, takeLongestStall } from '../kernel/loop-clock.ts';
import { intercept } from './intercept.ts';
import type { Scene, Watcher } from './watchers.ts';

/** Measures how long the worker was held up while a file's tests ran. Loading does not count. */
export function watchStalls({ environment: { global } }: Scene): Watcher {
  let longestStallMs = 0;
  // Code that spins until the clock has moved is not held up: for it, time must pass.
  intercept(global.Date, 'now', (call) => (loopTime(), call()));
  return {
    onEvent({ name }) {
      if (name === 'run_start') takeLongestStall();
      if (name === 'run_finish') longestStallMs = takeLongestStall();
    },
    ofTest: () => ({}),
    ofFile: () => ({ longestStallMs }),
    stop: () => undefined,
  };
}
