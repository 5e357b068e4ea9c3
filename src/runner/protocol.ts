import type { Manifest } from './manifest.ts';
import type { FileResult, RunRequest, RunResult, Stop } from './types.ts';

export interface CompileTask {
  file: string;
  source: string;
  /** Add Istanbul's counters. */
  instrument: boolean;
  /** Functions whose calls are to be reported. */
  probes: string[];
}

export type Compiled =
  | { code: string; mappings: string; emptyCoverage?: object }
  | { error: { name: string; message: string; line?: number; column?: number } };

export type CompiledFiles = Record<string, { plain: Compiled; instrumented?: Compiled }>;

/** Where a run stands, for the worker that takes over from one that a test has spoilt. */
export interface Handover {
  finished: string[];
  failed: boolean;
  written: RunResult['written'];
  coverage: Record<string, unknown>;
}

export interface Job {
  request: RunRequest;
  compiled: CompiledFiles;
  resume?: Handover;
}

export type ToWorker =
  | { type: 'load'; manifest?: Manifest; chunks: string[]; evaluate: string[] }
  | { type: 'compile'; task: CompileTask }
  | { type: 'run'; job: Job };

export type Outcome = Omit<RunResult, 'files' | 'durationMs'>;

/** Sent while a message is being handled. */
export type Progress =
  | { type: 'alive' }
  | { type: 'at'; file: string; test?: string }
  | { type: 'file'; file: FileResult };

/** Ends the handling of a message. */
export type Reply =
  | { type: 'loaded' }
  | { type: 'compiled'; result: Compiled }
  | { type: 'done'; outcome: Outcome; reusable: boolean }
  | { type: 'need'; module: string }
  | { type: 'handover'; resume: Handover }
  | { type: 'stop'; stop: Stop };

export type Post = (message: Progress | Reply) => void;

/** The functions of a file that `observe` asks about, as `./file.js#name`. */
export function probesOf({ observe }: RunRequest, file: string): string[] {
  const prefix = `./${file}#`;
  const apis = observe?.apis.filter((api) => api.startsWith(prefix)) ?? [];
  return apis.map((api) => api.slice(prefix.length));
}

/** The name by which compiled code reports the call of a probed function. */
export const PROBE = '__redgreenProbe';
/** The name under which compiled code finds `kernel/lenient-global.ts`. */
export const LENIENT = '__redgreenGlobal';
