import { RECORD_VERSION } from './record.ts';
import { flag, listOf, mapOf, matching, objectOf, optional, text, wholeNumber } from './shape.ts';
import type { CheckOutcome, Draft, ProgressRecord, QuizAnswer, Submission } from './types.ts';

const time = wholeNumber('a time', 0, Date.UTC(9999, 0));
const count = wholeNumber('a count', 0, 1e9);
const tally = mapOf(wholeNumber('a count from 1', 1, 1e9));
const work = { files: mapOf(text), starter: text, at: time };

const check = objectOf<CheckOutcome>({
  kind: text,
  name: text,
  passed: flag,
  skipped: optional(flag),
});
const submission = optional(
  objectOf<Submission>({ ...work, passed: flag, checks: listOf(check, 1000) }),
);

const record = objectOf<ProgressRecord>({
  version: matching(String(RECORD_VERSION), (value) => value === RECORD_VERSION),
  drafts: listOf(objectOf<Draft>({ ...work, seen: tally }), 200),
  attempts: tally,
  missedBugs: listOf(text, 1000),
  hintsOpened: count,
  changesSeen: optional(listOf(text, 1000)),
  passedAt: optional(time),
  solutionOpenedAt: optional(time),
  passing: submission,
  last: submission,
  answer: optional(objectOf<QuizAnswer>({ choices: listOf(count, 100), correct: flag, at: time })),
  visit: optional(objectOf({ at: time, anchor: optional(text) })),
});

/** Checks a record from storage, a file or the network. Throws a `ShapeError` on a bad one. */
export function readRecord(value: unknown, name = 'record'): ProgressRecord {
  return record(value, name);
}

export const readId = matching<string>(
  'a lesson or activity id',
  (value) => typeof value === 'string' && /^[^\p{Cc}\p{Cs}]{1,300}$/u.test(value),
);
