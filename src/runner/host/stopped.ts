import type { Stop } from '../types.ts';

/** Ends a run that cannot finish. `run` turns it into a result. */
export class Stopped extends Error {
  readonly stop: Stop;

  constructor(reason: Stop['reason'], message: string) {
    super(message);
    this.stop = { reason, message };
  }
}

export const cancelled = (): Stopped => new Stopped('cancelled', 'The run was cancelled.');

export const OUT_OF_MEMORY =
  'The run used up the memory that the browser allows, and was stopped. Look for an array or string that grows without end.';
