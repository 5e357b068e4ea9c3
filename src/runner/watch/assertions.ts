import type { Circus } from '@jest/types';
import type { SourceLocation, TestObservation } from '../types.ts';
import { RESULT, type Tap } from './call-views.ts';
import { projectCaller } from './intercept.ts';
import type { Scene } from './watchers.ts';

/** The assertions of other libraries, which `expect` does not count. */
const OTHER_LIBRARIES: [RegExp, paths: string[][]][] = [
  [/^(node:)?assert(\/strict)?$/, [[], ['*'], ['strict', '*']]],
  [/^sinon$/, [['assert', '*']]],
];

/** Testing Library's functions that throw when the page is not as they say. */
const THROWING_QUERY = /^((get|find)(All)?By[A-Z]|waitForElementToBeRemoved$)/;
const QUERY_HOLDERS = [[], ['screen'], [/^(within|getQueriesForElement|render)$/, RESULT]];
/** Where the matchers are, in what `expect` returns. */
export const MATCHER_HOLDERS = [[], [/^(not|resolves|rejects)$/], [/^(resolves|rejects)$/, 'not']];

const NativePromise = Promise;

interface Pending {
  location: SourceLocation;
  heard: boolean;
  settled: boolean;
  /** A query may lose a race and be left behind. A matcher has to finish. */
  mustSettle: boolean;
}

export interface Assertions {
  /** For assertions that neither `expect` nor a tap sees. */
  count(): void;
  expectTaps: Tap[];
  tapsFor(specifier: string): Tap[];
  onEvent(event: Circus.Event): void;
  ofTest(test: Circus.TestEntry): Pick<TestObservation, 'assertions' | 'unawaited'>;
}

/** Counts each test's assertions, and notes the asynchronous ones that it does not wait for. */
export function watchAssertions({ environment }: Scene): Assertions {
  /** Concurrent tests overlap, so an assertion may count for each of those under way. */
  const atStart = new Map<Circus.TestEntry, number>();
  let total = 0;
  let bodiesRunning = 0;
  let pending: Pending[] = [];
  const count = (): void => void total++;

  const follow = (mustSettle: boolean) => (result: unknown) => {
    const location = result instanceof NativePromise && projectCaller();
    if (!location) return result;
    const entry = { location, heard: false, settled: false, mustSettle };
    pending.push(entry);
    return watched(result, entry);
  };

  function countMatchers(): void {
    const { state } = Reflect.get(
      environment.global as object,
      Symbol.for('$$jest-matchers-object'),
    );
    let value: number = state.assertionCalls;
    Object.defineProperty(state, 'assertionCalls', {
      get: () => value,
      set(next: number) {
        if (next > value) count();
        value = next;
      },
    });
  }

  const queryTaps: Tap[] = [
    ...QUERY_HOLDERS.map((holder) => ({
      path: [...holder, THROWING_QUERY],
      // In a hook, a query only fetches what the test works with.
      onCall: () => void (bodiesRunning > 0 && count()),
      onResult: follow(false),
    })),
    { path: ['waitFor'], onResult: follow(false) },
  ];

  return {
    count,
    expectTaps: MATCHER_HOLDERS.map((holder) => ({
      path: [RESULT, ...holder, '*'],
      onResult: follow(true),
    })),
    tapsFor(specifier) {
      if (/^@testing-library\/(?!user-event|jest-dom)/.test(specifier)) return queryTaps;
      const paths = OTHER_LIBRARIES.find(([pattern]) => pattern.test(specifier))?.[1] ?? [];
      return paths.map((path) => ({ path, onCall: count, onResult: follow(true) }));
    },
    onEvent(event) {
      if (event.name === 'setup') countMatchers();
      if (event.name === 'test_fn_start') bodiesRunning++;
      if (event.name === 'test_fn_success' || event.name === 'test_fn_failure') bodiesRunning--;
      if (event.name !== 'test_started') return;
      atStart.set(event.test, total);
      pending = [];
    },
    ofTest: (test) => ({
      assertions: total - (atStart.get(test) ?? 0),
      unawaited: (test.concurrent ? [] : pending)
        .filter(({ heard, settled, mustSettle }) => !heard || (mustSettle && !settled))
        .map(({ location }) => location)
        .slice(0, 100),
    }),
  };
}

/** A promise like the given one. Both `await` and `then` begin by reading its `constructor`. */
function watched(promise: Promise<unknown>, entry: Pending): Promise<unknown> {
  const follower = promise.then(
    (value) => ((entry.settled = true), value),
    (error: unknown) => {
      entry.settled = true;
      throw error;
    },
  );
  const constructor = { get: () => ((entry.heard = true), NativePromise) };
  return Object.setPrototypeOf(follower, Object.create(NativePromise.prototype, { constructor }));
}
