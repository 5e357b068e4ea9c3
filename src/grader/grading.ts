import type { Files, RunRequest, RunResult } from '../runner/types.ts';
import { concealFailure, concealText } from './conceal.ts';
import { isLocked, learnerProject, visibleFiles } from './projects.ts';
import { firstFailure } from './results.ts';
import { createWords, type Words } from './words.ts';
import type { CheckResult, GradeOptions, GradingSpec } from './types.ts';

/** A project, and what became of its tests. */
export interface Trial {
  files: Files;
  result: RunResult;
}

/** What every part of one verdict works with. */
export interface Grading extends Words {
  spec: GradingSpec;
  lenient: boolean;
  /** The submission, completed from the lesson. */
  learner: Files;
  /** Whether the learner may have written this file. */
  isOwn(path: string): boolean;
  run(files: Files, settings?: Omit<RunRequest, 'files'>): Promise<Trial>;
  /** Text from a run, fit to show. */
  conceal(text: string, trial: Trial): string;
  /** The first thing that went wrong in a run, fit to show. */
  evidence(trial: Trial): Pick<CheckResult, 'failure' | 'stopped'>;
}

export function startGrading(
  spec: GradingSpec,
  submission: Files,
  run: (request: RunRequest) => Promise<RunResult>,
  { strings, reveal, lenient = false }: GradeOptions,
): Grading {
  const learner = learnerProject(spec, submission);
  const visible = visibleFiles(spec, learner);
  const locked = new Set(spec.files.filter(isLocked).map((file) => file.path));
  return {
    ...createWords(strings),
    spec,
    lenient,
    learner,
    isOwn: (path) => Object.hasOwn(learner, path) && !locked.has(path),
    run: async (files, settings) => ({
      files,
      result: await run({ environment: spec.environment, ...settings, files }),
    }),
    conceal: (text, { files }) => (reveal ? text : concealText(text, files, visible)),
    evidence({ files, result }) {
      const { stopped } = result;
      const failure = firstFailure(result) ?? (stopped && { message: stopped.message, frames: [] });
      return {
        ...(failure && { failure: reveal ? failure : concealFailure(failure, files, visible) }),
        ...(stopped && { stopped: stopped.reason }),
      };
    },
  };
}
