import { isRed, namesOf, testsOf, type FiledTest } from '../results.ts';
import { broken, held, type Rule } from './rule.ts';

const addressOf = ({ file, index }: FiledTest): string => `${index} ${file}`;

export const distinctFailures: Rule = {
  needsWholeBugRuns: true,
  async judge({ reference, bugRuns, files, say, list }) {
    const judged = reference.result.files.filter(({ file }) => files.some((f) => f.file === file));
    const tests = testsOf(judged, 'passed');
    const runs = await bugRuns();
    const seen = new Set<string>();

    for (const { result } of runs.filter((trial) => isRed(trial.result))) {
      const green = new Set(testsOf(result.files, 'passed').map(addressOf));
      const failed = tests.filter((test) => !green.has(addressOf(test)));
      if (failed.length === 0) continue;
      const names = namesOf(failed);
      if (failed.length === tests.length) return broken(say('rule.distinct-failures.all'), names);
      const set = failed.map(addressOf).join('\n');
      if (seen.has(set)) {
        return broken(say('rule.distinct-failures.same', { tests: list(names) }), names);
      }
      seen.add(set);
    }
    if (runs.every(({ result }) => isRed(result))) return held(say('rule.distinct-failures.held'));
    return { ...broken(say('rule.distinct-failures.waiting')), skipped: true };
  },
};
