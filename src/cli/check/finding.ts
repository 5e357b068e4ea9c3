import type { Origin, Problem } from '../../course/types.ts';
import type { Failure } from '../../runner/types.ts';
import { excerpt, plain } from '../terminal.ts';

/** A problem, with Jest's own words where a run found it. */
export interface Finding extends Problem {
  detail?: string;
  /** With `--mutate`: the changes that went unnoticed. */
  mutants?: { file: string; line: number; mutator: string; diff: string }[];
  /** With `--strict`: the weakened answers that pass, and a `<Bug>` that would stop them. */
  weakened?: string[];
  bug?: string;
}

/** What was learnt about one exercise or playground. */
export interface Proof {
  findings: Finding[];
  /** For `--verbose`: why each answer that should fail does. */
  notes: string[];
}

export function error(origin: Origin, cause: string, fix: string, failure?: Failure): Finding {
  const detail = failure && { detail: excerpt(failure) };
  return { ...origin, severity: 'error', cause: plain(cause), fix, ...detail };
}

export function warning(...parts: Parameters<typeof error>): Finding {
  return { ...error(...parts), severity: 'warning' };
}
