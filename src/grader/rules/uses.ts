import { apisOf, callsInChecks, callsInTests, describeApis, type OwnCall } from './calls.ts';
import { broken, held, type Rule } from './rule.ts';

const total = (calls: OwnCall[]): number => calls.reduce((sum, call) => sum + call.count, 0);

export const uses: Rule = {
  apis: apisOf,
  async judge(context, options) {
    const { say } = context;
    const apis = apisOf(options);
    const api = describeApis(context, apis);
    const times = Number(options.times ?? 1);
    // The same line can run in both, so the two counts are not added up.
    const count = Math.max(
      total(callsInTests(context, apis)),
      total(await callsInChecks(context, apis)),
    );
    if (count >= times) return held(say('rule.uses.held', { api }));
    return broken(say(times > 1 ? 'rule.uses.times' : 'rule.uses', { api, times, count }));
  },
};
