import type { Stop } from '../types.ts';

/** Jest would refuse to start. */
export class ConfigError extends Error {}

/** Ends the run at once. The page discards the worker, so nothing needs tidying. */
export type Halt = (reason: Stop['reason'], message: string) => void;
