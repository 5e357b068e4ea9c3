import { expect, test } from 'vitest';
import type { EventDispatch } from '../../../src/runner/types.ts';
import { routeOf } from '../../../src/workbench/inspectors/event-route.ts';
import { formatDuration, toTimeline } from '../../../src/workbench/inspectors/timeline.ts';

test.each([
  [0, '0 ms'],
  [16.5, '16.5 ms'],
  [59_999, '59 s 999 ms'],
  [3_660_000, '1 h 1 min'],
])('%d ms reads as %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});

test('the timeline reaches a pending timer, and has a lane for one set before the test', () => {
  const { timers, now, end } = toTimeline([
    { kind: 'set', at: 0, id: 2, api: 'setTimeout', due: 500, label: 'late' },
    { kind: 'advance', at: 0, to: 200, api: 'advanceTimersByTime' },
    { kind: 'fired', at: 100, id: 1 },
    { kind: 'pending', at: 200, id: 2, due: 500 },
  ]);
  expect({ now, end }).toEqual({ now: 200, end: 500 });
  expect(timers).toMatchObject([
    { label: 'late', pendingUntil: 500 },
    { api: '', fired: [100] },
  ]);
});

function reached(dispatch: Partial<EventDispatch>) {
  const defaults = { type: 'click', bubbles: true, cancelable: true, defaultPrevented: false };
  const path = ['window', 'ul', 'button'];
  return routeOf({ ...defaults, path, listeners: [], depth: 0, ...dispatch })
    .filter((leg) => leg.reached)
    .map(({ node, phase }) => `${phase} ${path[node]}`);
}

test('an event that does not bubble is still captured', () => {
  expect(reached({ bubbles: false })).toEqual(['capture window', 'capture ul', 'target button']);
});

test('an event stopped on the way down never reaches its target', () => {
  const stop = {
    node: 1,
    phase: 'capture',
    name: '',
    stopped: 'propagation',
    prevented: false,
  } as const;
  expect(reached({ listeners: [stop] })).toEqual(['capture window', 'capture ul']);
});
