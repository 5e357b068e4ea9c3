import type { Exercise } from '../../course/types.ts';
import { isLocked, referenceProject, textsOf } from '../../grader/projects.ts';
import type { GradingSpec } from '../../grader/types.ts';
import { warning, type Finding } from './finding.ts';

/** What makes an exercise weak, as far as can be seen without running it. */
export function weaknessesOf(exercise: Exercise, spec: GradingSpec): Finding[] {
  const { origin, name, bugs, refactors } = exercise;
  const found: Finding[] = [];
  const lacks = (part: string, fix: string): void => {
    found.push(warning(origin, `The exercise "${name}" has no ${part}.`, fix));
  };
  if (bugs.length > 0 && refactors.length === 0) {
    lacks('refactor', 'Add a <Refactor>, so that tests tied to how the code works do not pass.');
  }
  if (exercise.attempts.length === 0) {
    lacks('attempt', 'Add an <Attempt verdict="fail"> with the shortcut that a learner would try.');
  }
  if (exercise.hints.length === 0) lacks('hint', 'Add a <Hint> for a learner who is stuck.');

  const reference = referenceProject(spec, textsOf(spec.files));
  const own = spec.files.filter((file) => file.role === 'test' && !isLocked(file));
  for (const variant of [...bugs, ...refactors]) {
    const title = `The ${refactors.includes(variant) ? 'refactor' : 'bug'} "${variant.name}"`;
    if (Object.entries(variant.files).every(([path, text]) => reference[path] === text)) {
      const fix = 'Make it differ from the code as the solution leaves it, or remove it.';
      found.push(warning(variant.origin, `${title} changes nothing.`, fix));
    }
    for (const { path } of own.filter((file) => Object.hasOwn(variant.files, file.path))) {
      const cause = `${title} replaces ${path}, which is part of the learner's tests.`;
      found.push(warning(variant.origin, cause, 'Change only the code under test.'));
    }
  }
  return found;
}
