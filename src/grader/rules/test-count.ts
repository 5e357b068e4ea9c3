import { broken, held, type Rule } from './rule.ts';

export const testCount: Rule = {
  judge({ tests, isOwn, say }, options) {
    const count = tests.filter((test) => isOwn(test.file)).length;
    const min = Number(options.min ?? 0);
    const max = Number(options.max ?? Infinity);
    if (count < min) return broken(say('rule.test-count.min', { min, count }));
    if (count > max) return broken(say('rule.test-count.max', { max, count }));
    return held(say('rule.test-count.held'));
  },
};
