import { namesOf } from '../results.ts';
import { callsInTests } from './calls.ts';
import { broken, held, type Rule } from './rule.ts';

const API = 'jest.retryTimes';

export const noRetries: Rule = {
  apis: () => [API],
  judge(context) {
    const { tests, say, locate } = context;
    // The call counts even if no test needed a retry, or the verdict would be down to luck.
    const [call] = callsInTests(context, [API]);
    const retried = tests.filter((test) => (test.observed?.invocations ?? 1) > 1);
    if (!call && retried.length === 0) return held(say('rule.no-retries.held'));
    const message = say('rule.no-retries', { call: locate(`\`${API}\``, call?.caller) });
    return broken(message, namesOf(retried));
  },
};
