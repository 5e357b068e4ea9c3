import { broken, held, type Rule } from './rule.ts';

export const hook: Rule = {
  judge({ tests, say }, options) {
    const type = String(options.type);
    const found = tests
      .flatMap((test) => test.observed?.hooks ?? [])
      .some((entry) => entry.type === type && (entry.depth > 0 || !options.nested));
    if (found) return held(say('rule.hook.held', { type }));
    return broken(say(options.nested ? 'rule.hook.nested' : 'rule.hook', { type }));
  },
};
