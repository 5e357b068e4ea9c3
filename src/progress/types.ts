export type Files = Record<string, string>;

/** A count for each writer, by its random name. */
export type Tally = Record<string, number>;

/** One version of the learner's files. Times here are milliseconds since 1970. */
export interface Draft {
  files: Files;
  /** `fingerprint` of the starter that the learner began from. */
  starter: string;
  at: number;
  /** A version vector: the edits that this draft has seen, and so replaces. */
  seen: Tally;
}

/** The part of a grader's check that is kept. */
export interface CheckOutcome {
  kind: string;
  name: string;
  passed: boolean;
  skipped?: boolean;
}

export interface Submission {
  files: Files;
  starter: string;
  at: number;
  passed: boolean;
  checks: CheckOutcome[];
}

export interface QuizAnswer {
  /** Indexes of the choices ticked. */
  choices: number[];
  correct: boolean;
  at: number;
}

/** All that is kept about one activity (`lesson#name`) or one lesson. */
export interface ProgressRecord {
  version: 1;
  /** Newest first. There are several after edits that did not know of each other. */
  drafts: Draft[];
  /** Checks pressed or answers given: see `countAttempts`. */
  attempts: Tally;
  /** Names of the bugs that any submission missed. */
  missedBugs: string[];
  hintsOpened: number;
  /** Names of the missed bugs whose change the learner asked to see. Each counts as a hint. */
  changesSeen?: string[];
  /** The first pass, or the first correct answer. */
  passedAt?: number;
  solutionOpenedAt?: number;
  /** The latest submission that passed. */
  passing?: Submission;
  last?: Submission;
  answer?: QuizAnswer;
  /** The latest visit, for a lesson. */
  visit?: { at: number; anchor?: string };
}

/** `full` and `blocked` mean that some work is held only in memory: offer the export. */
export type StorageState = 'ok' | 'full' | 'blocked';

/** The part of `localStorage` that we use. */
export type KeyValueStorage = Pick<
  Storage,
  'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'
>;
