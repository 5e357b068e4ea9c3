import type { RunResult, TestResult, TestStatus } from '../../runner/types.ts';
import type { Translate } from '../ui/translate.ts';

export interface FiledTest {
  /** Unique within a run. */
  key: string;
  file: string;
  test: TestResult;
}

export function testsOf(result?: RunResult): FiledTest[] {
  return (result?.files ?? []).flatMap(({ file, tests }) =>
    tests.map((test) => ({ key: `${file}:${test.index}`, file, test })),
  );
}

const ORDER: TestStatus[] = ['failed', 'passed', 'pending', 'todo'];

/** As "1 failed, 2 passed". */
export function summarise(result: RunResult, t: Translate): string {
  if (result.stopped) return t(`stop.${result.stopped.reason}`);
  const tests = testsOf(result);
  const broken = result.files.filter(({ error }) => error).length;
  const counts = ORDER.flatMap((status) => {
    const count = tests.filter(({ test }) => test.status === status).length;
    return count > 0 ? [t(`count.${status}`, { count })] : [];
  });
  if (broken > 0) counts.unshift(t('count.broken', { count: broken }));
  return counts.join(', ') || t('count.none');
}
