import type { Circus } from '@jest/types';
import { probeEvents } from '../kernel/contexts.ts';
import { domEvents } from '../kernel/dom-events.ts';
import { timerEvents } from '../kernel/timers.ts';
import type { TestObservation } from '../types.ts';
import { watchCalls } from './api-calls.ts';
import { watchLeaks } from './leaks.ts';
import type { Scene, Watcher } from './watchers.ts';

function hooksOf(test: Circus.TestEntry): TestObservation['hooks'] {
  const blocks: Circus.DescribeBlock[] = [];
  for (let at: Circus.DescribeBlock | undefined = test.parent; at; at = at.parent)
    blocks.unshift(at);
  // The first hook at the top is the one in which Jest resets mocks.
  return blocks.flatMap(({ hooks }, depth) => hooks.map(({ type }) => ({ type, depth }))).slice(1);
}

/** Records what rules ask about. */
export function startObserving(scene: Scene, apis: string[]): Watcher {
  const observations = new Map<Circus.TestEntry, TestObservation>();
  /** Concurrent tests overlap, so an assertion may count for each of those under way. */
  const atStart = new Map<Circus.TestEntry, number>();
  let assertions = 0;
  const count = (): void => void assertions++;
  const leaks = watchLeaks(scene);
  const calls = watchCalls(scene, apis, count);

  function countMatchers(): void {
    const { state } = Reflect.get(
      scene.environment.global as object,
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

  return {
    onEvent(event) {
      if (event.name === 'setup') {
        countMatchers();
        calls.onSetup(event);
      } else if (event.name === 'test_started') {
        atStart.set(event.test, assertions);
        leaks.begin();
      } else if (event.name === 'test_done') {
        const { test } = event;
        observations.set(test, {
          ...leaks.end(),
          assertions: assertions - (atStart.get(test) ?? 0),
          invocations: test.invocations,
          failing: test.failing,
          hooks: hooksOf(test),
        });
      }
    },
    ofTest: (test) => ({ observed: observations.get(test) }),
    ofFile: () => ({ calls: calls.calls() }),
    stop() {
      probeEvents.called = timerEvents.set = timerEvents.fired = domEvents.added = undefined;
    },
  };
}
