import type {
  Bug,
  Environment,
  ExerciseFile,
  FreeChange,
  RuleUse,
  TaskPromise,
  Variant,
} from '../course/types.ts';
import type { Failure, Files, Run, Stop } from '../runner/types.ts';

/** All that grading needs, as JSON. Browsers fetch it on Check: it holds no attempts and no paths. */
export interface GradingSpec {
  id: string;
  environment: Environment;
  goal: 'green' | 'red';
  files: ExerciseFile[];
  solutionFiles: Files;
  /** Those of `solutionFiles` that are not tests. Over the starter, they make the reference code. */
  solutionCode: Files;
  rules: Omit<RuleUse, 'origin'>[];
  promises?: Omit<TaskPromise, 'origin'>[];
  bugs: (Omit<Variant, 'origin'> & Partial<Pick<Bug, 'breaks'>>)[];
  /** What the tests caught in the stages before, and must still catch. */
  earlierBugs?: Omit<Variant, 'origin'>[];
  free?: FreeChange[];
  refactors: Omit<Variant, 'origin'>[];
  checks: Omit<Variant, 'origin'>[];
}

export type CheckKind = 'tests' | 'bug' | 'refactor' | 'check' | 'rule';

export interface CheckResult {
  kind: CheckKind;
  name: string;
  /** A rule's name in words. Its `name` is its id. */
  title?: string;
  /** Numbers of the promises that a bug breaks. */
  breaks?: number[];
  passed: boolean;
  /** Plain text for the learner, with `code` in backticks. Gives away no hidden source. */
  message: string;
  /** Not tried, because the learner's tests do not pass yet. Implies `passed: false`. */
  skipped?: boolean;
  /** Full names of the tests that caught the bug, broke on the refactor or broke the rule. */
  tests?: string[];
  /** Jest's message for the first failure, with frames only in files that the learner sees. */
  failure?: Failure;
  /** The limit that ended the run, if one did. */
  stopped?: Stop['reason'];
}

/** `guarded`: the tests catch every bug that breaks it. */
export interface PromiseResult {
  number: number;
  text: string;
  guarded: boolean;
}

export interface Verdict {
  passed: boolean;
  checks: CheckResult[];
  /** Present in an exercise that has promises. */
  promises?: PromiseResult[];
}

export interface GradeOptions {
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
  /** Translations, by the keys of `strings.ts`. */
  strings?: Record<string, string>;
  /** End at the first check that fails, and leave the later ones out of the verdict. */
  failFast?: boolean;
  /** For authors: keep hidden files' frames and source in failures. */
  reveal?: boolean;
  /** Leave out what the first release did not ask of the tests: awaiting, and keeping a stage's. */
  lenient?: boolean;
}

/** Rejects, and gives no verdict, when a run is cancelled or stops through the runner's fault. */
export type Grade = (
  spec: GradingSpec,
  submission: Files,
  run: Run,
  options?: GradeOptions,
) => Promise<Verdict>;
