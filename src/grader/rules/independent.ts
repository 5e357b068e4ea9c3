import { explain, troubleSince } from '../judge/trouble.ts';
import { namesOf, testsOf, type FiledTest } from '../results.ts';
import { broken, held, type Rule, type RuleContext } from './rule.ts';

/** Each costs a run. Of a larger suite, an even spread is tried alone. */
const MAX_ALONE = 100;

export const independent: Rule = {
  async judge(context) {
    const { observed, tests, run, say, list } = context;
    if (tests.length < 2) return held(say('rule.independent.held'));

    const [reversed, alone] = await Promise.all([
      run(observed.files, { reverse: true }),
      Promise.all(
        candidates(context).map(async (test) => {
          const only = { file: test.file, index: test.index };
          return { test, trial: await run(observed.files, { only, testFiles: [test.file] }) };
        }),
      ),
    ]);

    // Only the test's own status counts: an `afterAll` may rightly expect the whole file to run.
    const needy = alone.filter(({ test, trial }) =>
      testsOf(trial.result.files, 'passed').every(({ index }) => index !== test.index),
    );
    if (needy[0]) {
      const names = namesOf(needy.map(({ test }) => test));
      const message = say('rule.independent.alone', { tests: list(names) });
      return { ...broken(message, names), ...context.evidence(needy[0].trial) };
    }
    const trouble = troubleSince(context, reversed, observed);
    if (!trouble) return held(say('rule.independent.held'));
    const detail = explain(trouble, (what) => say('rule.independent.reverse', { what }));
    return { passed: false, ...detail };
  },
};

function candidates({ observed, tests }: RuleContext): FiledTest[] {
  // The first test of the only file has already run with nothing before it.
  const untried = observed.result.files.length === 1 ? tests.slice(1) : tests;
  const stride = Math.ceil(untried.length / MAX_ALONE);
  return untried.filter((_, place) => place % stride === 0);
}
