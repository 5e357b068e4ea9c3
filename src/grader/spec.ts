import type { Exercise, Origin } from '../course/types.ts';
import type { GradingSpec } from './types.ts';

function withoutOrigin<Part extends { origin?: Origin }>(part: Part): Omit<Part, 'origin'> {
  const copy = { ...part };
  delete copy.origin;
  return copy;
}

export function toGradingSpec(exercise: Exercise): GradingSpec {
  return {
    id: exercise.id,
    environment: exercise.environment,
    goal: exercise.goal,
    files: exercise.files,
    solutionFiles: exercise.solution.files,
    solutionCode: exercise.solution.code,
    rules: exercise.rules.map(withoutOrigin),
    promises: exercise.promises.map(withoutOrigin),
    bugs: exercise.bugs.map(withoutOrigin),
    earlierBugs: exercise.earlierBugs.map(withoutOrigin),
    free: exercise.free,
    refactors: exercise.refactors.map(withoutOrigin),
    checks: exercise.checks.map(withoutOrigin),
  };
}

/** Only an exercise that hidden checks grade alone can do without tests. */
export function needsTests({ goal, bugs, refactors, checks }: GradingSpec): boolean {
  return goal === 'red' || bugs.length > 0 || refactors.length > 0 || checks.length === 0;
}
