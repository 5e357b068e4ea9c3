import type { CheckKind, Verdict } from './types.ts';
import { createWords } from './words.ts';

/** How many checks of one kind passed. */
export function tally(verdict: Verdict, kind: CheckKind): { passed: number; total: number } {
  const checks = verdict.checks.filter((check) => check.kind === kind);
  return { passed: checks.filter((check) => check.passed).length, total: checks.length };
}

/** One line, such as "Guarded 3 of 5 promises · Kept 1 of 2 rules". Rules show only if one is broken. */
export function summarise(verdict: Verdict, strings?: Record<string, string>): string {
  const { say } = createWords(strings);
  if (tally(verdict, 'tests').passed === 0) return say('summary.tests');
  const parts = (['bug', 'refactor', 'check', 'rule'] as const).flatMap((kind) => {
    const { passed, total } = tally(verdict, kind);
    if (total === 0 || (kind === 'rule' && passed === total)) return [];
    if (kind === 'bug' && verdict.promises) {
      const guarded = verdict.promises.filter((promise) => promise.guarded).length;
      const counts = { passed: guarded, total: verdict.promises.length };
      return say(counts.total === 1 ? 'summary.promise.one' : 'summary.promise', counts);
    }
    return say(total === 1 ? `summary.${kind}.one` : `summary.${kind}`, { passed, total });
  });
  return parts.join(' · ') || say('summary.passed');
}
