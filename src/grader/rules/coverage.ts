import { isConfig, isScript } from '../paths.ts';
import { broken, held, type Rule, type RuleContext } from './rule.ts';

const METRICS = ['statements', 'branches', 'functions', 'lines'] as const;

export const coverage: Rule = {
  needsCoverage: true,
  judge(context, options) {
    const { observed, say } = context;
    const measured = observed.result.coverage?.files ?? {};
    const code = codeUnderTest(context);
    const totals = code.flatMap((path) => measured[path]?.totals ?? []);
    const file = totals.length === 0 ? code[0] : required(context).find((path) => !measured[path]);
    if (file) return broken(say('rule.coverage.unmeasured', { file }));

    for (const metric of METRICS) {
      const sum = (part: 'covered' | 'total'): number =>
        totals.reduce((count, entry) => count + entry[metric][part], 0);
      // Istanbul also rounds down to two places, and calls nothing out of nothing 100%.
      const actual = sum('total')
        ? Math.floor((10_000 * sum('covered')) / sum('total')) / 100
        : 100;
      const wanted = Number(options[metric] ?? 0);
      if (actual >= wanted) continue;
      return broken(
        say('rule.coverage', { actual, wanted, metric: say(`rule.coverage.${metric}`) }),
      );
    }
    return held(say('rule.coverage.held'));
  },
};

/** Helpers do not count, and nor do files that the learner cannot read. */
function codeUnderTest({ spec }: RuleContext): string[] {
  const paths = new Set([
    ...spec.files.filter((file) => file.role === 'code').map((file) => file.path),
    ...Object.keys(spec.solutionCode),
  ]);
  for (const file of spec.files) if (file.hidden) paths.delete(file.path);
  return [...paths].filter((path) => isScript(path) && !isConfig(path));
}

/** Jest leaves out a file that is never loaded. One that has a bug must not escape that way. */
function required(context: RuleContext): string[] {
  return codeUnderTest(context).filter(
    (path) =>
      path in context.learner &&
      !context.isOwn(path) &&
      context.spec.bugs.some((bug) => path in bug.files),
  );
}
