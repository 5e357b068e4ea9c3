import type { Exercise, Variant } from '../course/types.ts';
import type { GradingSpec } from './types.ts';

const withoutOrigin = ({ name, hint, files }: Variant): Omit<Variant, 'origin'> => ({
  name,
  hint,
  files,
});

export function toGradingSpec(exercise: Exercise): GradingSpec {
  return {
    id: exercise.id,
    environment: exercise.environment,
    goal: exercise.goal,
    files: exercise.files,
    solutionFiles: exercise.solution.files,
    solutionCode: exercise.solution.code,
    rules: exercise.rules.map(({ name, options }) => ({ name, options })),
    bugs: exercise.bugs.map(withoutOrigin),
    refactors: exercise.refactors.map(withoutOrigin),
    checks: exercise.checks.map(withoutOrigin),
  };
}

/** Only an exercise that hidden checks grade alone can do without tests. */
export function needsTests({ goal, bugs, refactors, checks }: GradingSpec): boolean {
  return goal === 'red' || bugs.length > 0 || refactors.length > 0 || checks.length === 0;
}
