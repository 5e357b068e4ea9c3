import { startGrading, type Grading, type Trial } from './grading.ts';
import { judgeCheck, runCheck } from './judge/checks.ts';
import { judgeRule, needsOf } from './judge/rules.ts';
import { judgeTests } from './judge/tests.ts';
import { judgeBug, judgeRefactor, runBug } from './judge/variants.ts';
import { ruleContext } from './rules/rule.ts';
import { openRuns } from './runs.ts';
import type { CheckKind, CheckResult, Grade, GradingSpec, PromiseResult } from './types.ts';

export { GradingInterrupted } from './runs.ts';
export { summarise, tally } from './summary.ts';

type Step = () => Promise<CheckResult>;

/** The verdict lists the learner's tests, then bugs, refactors, hidden checks and rules. */
export const grade: Grade = async (spec, submission, run, options = {}) => {
  const expected = 1 + spec.bugs.length + spec.refactors.length + spec.checks.length;
  const runs = openRuns(run, { ...options, expected });
  try {
    const steps = await plan(startGrading(spec, submission, runs.run, options));
    const checks = options.failFast
      ? await untilOneFails(steps)
      : await Promise.all(steps.map((step) => step()));
    const passed = checks.every((check) => check.passed);
    return {
      passed,
      checks,
      ...(!!spec.promises?.length && { promises: guardedBy(checks, spec) }),
    };
  } finally {
    runs.close();
  }
};

/** Runs the learner's tests. The steps that follow from that do not depend on each other. */
async function plan(grading: Grading): Promise<Step[]> {
  const { bugs, refactors, checks, rules } = grading.spec;
  const { watch, apis, wholeBugRuns } = needsOf(rules);
  const { check: tests, baseline } = await judgeTests(grading, watch);

  const skip = (kind: CheckKind, items: { name: string }[]): Step[] =>
    items.map(({ name }) => async () => {
      return { kind, name, passed: false, skipped: true, message: grading.say('skipped') };
    });
  const checkSteps = checks.map(
    (check) => async () => judgeCheck(grading, check, await runCheck(grading, check, apis)),
  );
  if (!baseline) {
    return [
      async () => tests,
      ...skip('bug', bugs),
      ...skip('refactor', refactors),
      // Code that has just hit a limit would make the learner wait for it again in each check.
      ...(tests.stopped ? skip('check', checks) : checkSteps),
      ...skip('rule', rules),
    ];
  }

  const { reference, observed } = baseline;
  const bugRun = (bug: (typeof bugs)[number]): Promise<Trial> =>
    runBug(grading, reference, bug, wholeBugRuns);
  const context = ruleContext(grading, observed, {
    reference,
    bugRuns: () => Promise.all(bugs.map(bugRun)),
    checkRuns: () => Promise.all(checks.map((check) => runCheck(grading, check, apis))),
  });
  return [
    async () => tests,
    ...bugs.map((bug) => async () => judgeBug(grading, reference, bug, await bugRun(bug))),
    ...refactors.map((refactor) => () => judgeRefactor(grading, reference, refactor)),
    ...checkSteps,
    ...rules.map((rule) => () => judgeRule(context, rule)),
  ];
}

/** A verdict lists the bugs in the exercise's order. One that was not tried guards nothing. */
function guardedBy(checks: CheckResult[], { promises = [], bugs }: GradingSpec): PromiseResult[] {
  const results = checks.filter(({ kind }) => kind === 'bug');
  return promises.map(({ number, text }) => ({
    number,
    text,
    guarded: bugs.every(({ breaks }, at) => !breaks?.includes(number) || results[at]?.passed),
  }));
}

async function untilOneFails(steps: Step[]): Promise<CheckResult[]> {
  const checks: CheckResult[] = [];
  for (const step of steps) {
    const check = await step();
    checks.push(check);
    if (!check.passed) break;
  }
  return checks;
}
