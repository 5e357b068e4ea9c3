import { apisOf, callsInChecks, callsInTests, describeApis } from './calls.ts';
import { broken, held, type Rule } from './rule.ts';

export const avoids: Rule = {
  apis: apisOf,
  async judge(context, options) {
    const { say, list, locate } = context;
    const apis = apisOf(options);
    const calls = [...callsInTests(context, apis), ...(await callsInChecks(context, apis))];
    const [first] = calls;
    if (!first) return held(say('rule.avoids.held', { api: describeApis(context, apis) }));

    const api = locate(describeApis(context, [first.api]), first.caller);
    const tests = calls.flatMap((call) => (call.api === first.api ? (call.testName ?? []) : []));
    const key = tests.length > 0 ? 'rule.avoids.in' : 'rule.avoids';
    return broken(say(key, { api, tests: list(tests) }), tests);
  },
};
