import type { Root } from 'mdast';

/** MDX prose as a syntax tree. It never holds hidden material. */
export type Prose = Root;

export type Environment = 'node' | 'jsdom';

/** Path to text, relative to the exercise's root. */
export type FileTexts = Record<string, string>;

/** Where something is written: an absolute path, and a line from 1. */
export interface Origin {
  file: string;
  line: number;
}

export interface Problem extends Origin {
  severity: 'error' | 'warning';
  cause: string;
  fix: string;
}

export interface Course {
  directory: string;
  title: string;
  description: string;
  lang: string;
  /** An absolute path. */
  logo?: string;
  accent?: string;
  editUrl?: string;
  /** Translations of the interface, by key. */
  strings: Record<string, string>;
  /** Further npm packages that exercises may import. */
  packages: string[];
  chapters: Chapter[];
}

export interface Chapter {
  id: string;
  url: string;
  title: string;
  summary: string;
  part?: string;
  /** From `_intro.mdx`: the chapter's opening page, at `url`. */
  intro?: Page;
  /** From `_recap.mdx`: its cheat sheet, at `url` + `recap/`. */
  recap?: Page;
  lessons: Lesson[];
}

export interface Page {
  /** Images resolve against `origin.file`. */
  origin: Origin;
  /** Taken from the bundled course, so the course's `editUrl` does not lead to it. */
  borrowed?: boolean;
  /** Each `<Exercise>`, `<Playground>` and `<Quiz>` is left as an empty element with only its `id`. */
  body: Prose;
}

export interface Lesson extends Page {
  id: string;
  /** From the site's base, as `/timers/advancing-time/`. */
  url: string;
  title: string;
  summary: string;
  minutes: number;
  draft: boolean;
  aliases: string[];
  exercises: Exercise[];
  playgrounds: Playground[];
  quizzes: Quiz[];
}

export interface ExerciseFile {
  path: string;
  text: string;
  readonly: boolean;
  hidden: boolean;
  /** `test` covers test files and the helpers, mocks and set-up that count as the learner's tests. */
  role: 'test' | 'code';
}

/** `id` is `lesson#name`; `name` is the `id` attribute and the anchor in the page. */
export interface Activity {
  id: string;
  name: string;
  origin: Origin;
}

export interface Playground extends Activity {
  environment: Environment;
  fails: boolean;
  /** An HTML file among `files` that the learner can click through. */
  preview?: string;
  prose: Prose;
  files: ExerciseFile[];
}

export interface Exercise extends Activity {
  title: string;
  environment: Environment;
  /** `red`: the learner's tests must fail on the learner's own code, and pass on the reference. */
  goal: 'green' | 'red';
  /** Full id of the stage before. Its solution is already laid into `files`. */
  continues?: string;
  preview?: string;
  task: Prose;
  /** None in an exercise whose bugs do not say what they break. */
  promises: TaskPromise[];
  /** Whether a verdict shows its first symptom unasked. */
  symptoms: 'first' | 'on-request';
  files: ExerciseFile[];
  hints: Prose[];
  rules: RuleUse[];
  bugs: Bug[];
  /** In a stage with no bugs of its own: what the tests caught in the stage before. */
  earlierBugs: Variant[];
  free: FreeChange[];
  refactors: Variant[];
  checks: Variant[];
  solution: Solution;
  attempts: Attempt[];
}

/** A bug, refactor or check. `files` are whole texts, diffs applied, to lay over the reference code. */
export interface Variant {
  name: string;
  hint: string;
  files: FileTexts;
  /** Every version of the exercise has had it. */
  original?: boolean;
  origin: Origin;
}

export interface Bug extends Variant {
  /** Numbers of the promises that it breaks. */
  breaks: number[];
}

/** An item of the task's numbered list. */
export interface TaskPromise {
  number: number;
  /** Plain text, with `code` in backticks. */
  text: string;
  origin: Origin;
}

/** What the task leaves free: one version of a file, or any change within some of its lines. */
export type FreeChange =
  { path: string; text: string } | { path: string; lines: [first: number, last: number] };

/** `files` are whole texts to lay over the starter. */
export interface Solution {
  explanation: Prose;
  files: FileTexts;
  /** Those of `files` that are not the learner's tests. Over the starter, they make the reference code. */
  code: FileTexts;
  origin: Origin;
}

export interface Attempt {
  name: string;
  verdict: 'pass' | 'fail';
  files: FileTexts;
  origin: Origin;
}

/** A rule in force: defaults are included, and those switched off are gone. */
export interface RuleUse {
  name: string;
  options: Record<string, string | number | boolean>;
  origin: Origin;
}

export interface Quiz extends Activity {
  question: Prose;
  choices: { body: Prose; correct: boolean; why: string }[];
}
