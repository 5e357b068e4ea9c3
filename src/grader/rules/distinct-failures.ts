import { isRed, namesOf, testsOf, type FiledTest } from '../results.ts';
import { broken, held, type Rule } from './rule.ts';

const addressOf = ({ file, index }: FiledTest): string => `${index} ${file}`;

export const distinctFailures: Rule = {
  needsWholeBugRuns: true,
  async judge({ reference, bugRuns, files, spec, say, list }) {
    const judged = reference.result.files.filter(({ file }) => files.some((f) => f.file === file));
    const tests = testsOf(judged, 'passed');
    const runs = await bugRuns();
    const seen: { set: string; breaks: number[] }[] = [];

    for (const [at, { result }] of runs.entries()) {
      if (!isRed(result)) continue;
      const green = new Set(testsOf(result.files, 'passed').map(addressOf));
      const failed = tests.filter((test) => !green.has(addressOf(test)));
      if (failed.length === 0) continue;
      const names = namesOf(failed);
      if (failed.length === tests.length) return broken(say('rule.distinct-failures.all'), names);
      const set = failed.map(addressOf).join('\n');
      const breaks = spec.bugs[at]?.breaks ?? [];
      // One test for each promise is the aim, so bugs that break the same one may fail the same tests.
      const isOtherPromise = (other: number[]): boolean =>
        !other.some((number) => breaks.includes(number));
      if (seen.some((other) => other.set === set && isOtherPromise(other.breaks))) {
        return broken(say('rule.distinct-failures.same', { tests: list(names) }), names);
      }
      seen.push({ set, breaks });
    }
    if (runs.every(({ result }) => isRed(result))) return held(say('rule.distinct-failures.held'));
    return { ...broken(say('rule.distinct-failures.waiting')), skipped: true };
  },
};
