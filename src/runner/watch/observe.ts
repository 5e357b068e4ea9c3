import type { Circus } from '@jest/types';
import { probeEvents } from '../kernel/contexts.ts';
import { domEvents } from '../kernel/dom-events.ts';
import { timerEvents } from '../kernel/timers.ts';
import type { TestObservation } from '../types.ts';
import { watchCalls } from './api-calls.ts';
import { watchAssertions } from './assertions.ts';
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
  const assertions = watchAssertions(scene);
  const leaks = watchLeaks(scene);
  const calls = watchCalls(scene, apis, assertions);

  return {
    onEvent(event) {
      assertions.onEvent(event);
      if (event.name === 'setup') {
        calls.onSetup(event);
      } else if (event.name === 'test_started') {
        leaks.begin();
      } else if (event.name === 'test_done') {
        const { test } = event;
        observations.set(test, {
          ...leaks.end(),
          ...assertions.ofTest(test),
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
