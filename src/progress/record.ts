import { canonical } from './canonical.ts';
import type { Draft, ProgressRecord } from './types.ts';

export const RECORD_VERSION = 1;

export const EMPTY_RECORD: ProgressRecord = {
  version: RECORD_VERSION,
  drafts: [],
  attempts: {},
  missedBugs: [],
  hintsOpened: 0,
};

export function countAttempts(record: ProgressRecord): number {
  return Object.values(record.attempts).reduce((sum, count) => sum + count, 0);
}

export function sameFiles(a: Draft, b: Draft): boolean {
  return canonical(a.files) === canonical(b.files);
}

/** The drafts that differ in their files, newest first. More than one is a real conflict. */
export function distinctDrafts({ drafts }: ProgressRecord): Draft[] {
  return drafts.filter((draft) => drafts.find((other) => sameFiles(draft, other)) === draft);
}

/** When the learner last did anything here, or 0. */
export function lastActiveAt(record: ProgressRecord): number {
  const events = [record.drafts[0], record.last, record.answer, record.visit];
  return Math.max(record.solutionOpenedAt ?? 0, ...events.map((event) => event?.at ?? 0));
}

/** Splits `lesson#name` into `lesson` and `#name`, which is empty for a lesson's own id. */
export function splitId(id: string): [lesson: string, fragment: string] {
  const at = id.indexOf('#');
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)];
}
