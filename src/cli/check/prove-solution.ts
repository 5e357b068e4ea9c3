import type { Exercise, Origin, Variant } from '../../course/types.ts';
import type { CheckKind, CheckResult, GradingSpec, Verdict } from '../../grader/types.ts';
import type { Run } from '../../runner/types.ts';
import { error, type Finding } from './finding.ts';
import { loadFailure, wasSeenWorking } from './loading.ts';

const FIXES: Record<CheckKind, string> = {
  tests: 'Correct the <Solution>, or the code that it tests.',
  bug: 'Add a test for it to the solution. If no test could notice it, change or remove the bug.',
  refactor: 'Make the refactor behave as the reference code does, or loosen the test that fails.',
  check: "Correct the solution's code, or the check's tests.",
  rule: 'Make the solution keep the rule, or change the rule.',
};

/** What went wrong in a check that failed, as the end of a sentence about the answer. */
export function shortfall({ kind, name, message, tests = [] }: CheckResult): string {
  const failing = tests.map((test) => `“${test}”`).join(', ');
  const evidence = failing ? ` Failing: ${failing}.` : '';
  if (kind === 'tests') return `is rejected. ${message}`;
  if (kind === 'bug') return `misses the bug "${name}".`;
  if (kind === 'rule') return `breaks the rule "${name}". ${message}`;
  return `fails ${kind === 'check' ? 'the' : 'on the'} ${kind} "${name}".${evidence || ` ${message}`}`;
}

/** Reports each check that the solution fails, and each variant that does not load, at its line. */
export async function proveSolution(
  exercise: Exercise,
  spec: GradingSpec,
  verdict: Verdict,
  run: Run,
): Promise<Finding[]> {
  const { solution, bugs, refactors, checks, rules } = exercise;
  // A verdict lists its checks in this order.
  const origins = [solution, ...bugs, ...refactors, ...checks, ...rules].map((part) => part.origin);
  const variants: (Variant | undefined)[] = [undefined, ...bugs, ...refactors];

  async function judge(check: CheckResult, origin: Origin, variant?: Variant): Promise<Finding[]> {
    const failure = variant && !wasSeenWorking(check) && (await loadFailure(spec, variant, run));
    if (failure) {
      const cause = `The ${check.kind} "${check.name}" does not load.`;
      return [error(origin, cause, 'Correct its code, so that it can be imported.', failure)];
    }
    if (check.passed || check.skipped) return [];
    const isDefaultRule = origin.line === exercise.origin.line;
    const cause = `The solution ${shortfall(check)}`;
    return [
      error(isDefaultRule ? solution.origin : origin, cause, FIXES[check.kind], check.failure),
    ];
  }

  const findings = verdict.checks.map((check, index) =>
    judge(check, origins[index] ?? solution.origin, variants[index]),
  );
  return (await Promise.all(findings)).flat();
}
