import { namesOf, testsOf } from '../results.ts';
import { broken, held, type Rule } from './rule.ts';

export const noSkips: Rule = {
  judge({ files, say, list }) {
    const skipped = namesOf(testsOf(files).filter((test) => test.status !== 'passed'));
    if (skipped.length === 0) return held(say('rule.no-skips.held'));
    return broken(say('rule.no-skips', { tests: list(skipped) }), skipped);
  },
};
