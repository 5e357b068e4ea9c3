import { explain, troubleSince } from '../judge/trouble.ts';
import { held, type Rule } from './rule.ts';

/** Past and future; night, noon and evening; a Sunday, a leap day and the last day of a year. */
const DATES = ['2001-07-15T02:10:00Z', '2044-02-29T12:40:00Z', '2037-12-31T19:25:00Z'];

export const anyDate: Rule = {
  async judge(context) {
    const { observed, tests, run, say } = context;
    const dates = tests.length > 0 ? DATES : [];
    const trials = await Promise.all(
      dates.map(async (date) => ({
        date,
        trial: await run(observed.files, { today: Date.parse(date) }),
      })),
    );
    for (const { date, trial } of trials) {
      const trouble = troubleSince(context, trial, observed);
      if (!trouble) continue;
      return { passed: false, ...explain(trouble, (what) => say('rule.any-date', { date, what })) };
    }
    return held(say('rule.any-date.held'));
  },
};
