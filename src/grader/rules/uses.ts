import { apisOf, callsInChecks, callsInTests, describeApis, type OwnCall } from './calls.ts';
import { broken, held, type Rule } from './rule.ts';

/** One call can go by two of the names, as `test.each` is also `it.each`. */
function total(calls: OwnCall[]): number {
  const siteOf = ({ caller, api }: OwnCall): string => JSON.stringify(caller ?? api);
  const names = new Map(calls.map((call) => [siteOf(call), call.api]));
  return calls
    .filter((call) => names.get(siteOf(call)) === call.api)
    .reduce((sum, call) => sum + call.count, 0);
}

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
