import { namesOf } from '../results.ts';
import { broken, held, type Rule } from './rule.ts';

export const asserts: Rule = {
  judge({ tests, say, list }) {
    const silent = namesOf(tests.filter((test) => !test.observed?.assertions));
    if (silent.length === 0) return held(say('rule.asserts.held'));
    return broken(say('rule.asserts', { tests: list(silent) }), silent);
  },
};
