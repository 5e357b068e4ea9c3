// Carries out a request's `only`, `reverse`, `bail` and `sealed` through jest-circus's events.
import type { Circus } from '@jest/types';

type Block = Circus.DescribeBlock;

export function testsIn(block: Block): Circus.TestEntry[] {
  return block.children.flatMap((child) => (child.type === 'test' ? child : testsIn(child)));
}

export function reverse(block: Block): void {
  block.children.reverse();
  for (const child of block.children) if (child.type === 'describeBlock') reverse(child);
}

export function runOnly(state: Circus.State, tests: Circus.TestEntry[], indexes: number[]): void {
  state.hasFocusedTests = false;
  for (const [at, test] of tests.entries()) if (!indexes.includes(at)) test.mode = 'skip';
}

/** While a test may be tried again, its failure is not final. */
export function mayRetry(state: Circus.State, global: object): boolean {
  const retries = Number(Reflect.get(global, Symbol.for('RETRY_TIMES')));
  const blocks = (block: Block): Block[] => [
    block,
    ...block.children.flatMap((child) => (child.type === 'test' ? [] : blocks(child))),
  ];
  return (
    retries > 0 ||
    blocks(state.rootDescribeBlock).some((block) => state.describeRetryOptions.has(block))
  );
}

/** Assignments are ignored rather than refused, so that harmless ones do not fail a file. */
function pin(holder: object, keys: string[]): void {
  for (const key of keys) {
    const value: unknown = Reflect.get(holder, key);
    Reflect.defineProperty(holder, key, {
      get: () => value,
      set: () => undefined,
      configurable: false,
    });
  }
}

export function seal(global: object, jestGlobals: Record<string, unknown>): void {
  pin(
    global,
    Object.keys(jestGlobals).filter((name) => name in global),
  );
  for (const api of new Set(Object.values(jestGlobals) as object[]))
    pin(
      api,
      Object.keys(api).filter((key) => key === 'each' || key === 'assertions'),
    );
  // Matchers compare with this. It is shared with later files, so it must stay possible to undo.
  const { is } = Object;
  Object.defineProperty(Object, 'is', { get: () => is, set: () => undefined });
  const { matchers } = Reflect.get(global, Symbol.for('$$jest-matchers-object'));
  pin(matchers, Object.keys(matchers));
}
