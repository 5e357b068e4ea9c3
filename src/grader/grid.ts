import type { Attempt } from '../course/types.ts';
import type { Run } from '../runner/types.ts';
import { grade } from './grade.ts';
import { solutionAnswer } from './projects.ts';
import type { CheckKind, GradeOptions, GradingSpec, Verdict } from './types.ts';

export interface GridRow {
  kind: 'solution' | 'attempt';
  name: string;
  expected: Attempt['verdict'];
  asExpected: boolean;
  /** `verdict.checks[n]` is this row's cell in column `n`. */
  verdict: Verdict;
}

export interface Grid {
  columns: { kind: CheckKind; name: string }[];
  rows: GridRow[];
}

/** For authors: the solution and each attempt against every bug, refactor, check and rule. */
export async function buildGrid(
  spec: GradingSpec,
  attempts: Omit<Attempt, 'origin'>[],
  run: Run,
  options: Pick<GradeOptions, 'signal' | 'strings'> = {},
): Promise<Grid> {
  const solution = { name: 'Solution', verdict: 'pass', files: solutionAnswer(spec) } as const;
  const rows = await Promise.all(
    [solution, ...attempts].map(async (answer): Promise<GridRow> => {
      const verdict = await grade(spec, answer.files, run, { ...options, reveal: true });
      return {
        kind: answer === solution ? 'solution' : 'attempt',
        name: answer.name,
        expected: answer.verdict,
        asExpected: verdict.passed === (answer.verdict === 'pass'),
        verdict,
      };
    }),
  );
  const columns = rows[0]?.verdict.checks.map(({ kind, name }) => ({ kind, name })) ?? [];
  return { columns, rows };
}
