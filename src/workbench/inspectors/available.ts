import type { Inspection, RunResult } from '../../runner/types.ts';
import { testsOf, type FiledTest } from '../results/summary.ts';

const HAS_SOMETHING = {
  clock: ({ clock }: Inspection) => clock.length > 0,
  page: ({ page }: Inspection) => Boolean(page),
  events: ({ events }: Inspection) => events.length > 0,
  mocks: ({ mocks, mockedModules }: Inspection) => mocks.length + mockedModules.length > 0,
};

export type InspectorKind = keyof typeof HAS_SOMETHING;

/** The inspectors that have something to show, each with the tests for which it has. */
export function inspectorsFor(result: RunResult): { kind: InspectorKind; tests: FiledTest[] }[] {
  const all = testsOf(result);
  return (Object.keys(HAS_SOMETHING) as InspectorKind[]).flatMap((kind) => {
    const tests = all.filter(({ test }) => test.inspection && HAS_SOMETHING[kind](test.inspection));
    return tests.length > 0 ? [{ kind, tests }] : [];
  });
}
