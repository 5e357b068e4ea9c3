import * as fc from 'fast-check';
import { code, type Program } from './program.ts';

const delay = fc.constantFrom(0, 1, 5, 10, 16, 17, 50, 100, 1000, -1, 2.5, 'undefined', "'20'");
const span = fc.constantFrom(0, 1, 4, 5, 10, 16, 49, 50, 100, 1000, 0.5);
const label = fc.integer({ min: 0, max: 99 });
const handle = code`handles[${fc.nat(5)} % handles.length]`;
const fakeable = fc.constantFrom('Date', 'nextTick', 'performance', 'queueMicrotask', 'hrtime');

/** What a callback does besides noting that it ran. */
const effect = fc.oneof(
  { weight: 4, arbitrary: fc.constant('') },
  code`handles.push(setTimeout(() => note('nested'), ${delay}))`,
  code`clearTimeout(${handle})`,
  code`Promise.resolve().then(() => setTimeout(() => note('after a promise'), ${delay}))`,
  fc.constant("process.nextTick(() => note('nested tick'))"),
  fc.constant("throw new Error('from a callback')"),
);
const callback = code`() => { note(${label}); ${effect} }`;
const quiet = code`() => note(${label})`;

const scheduling = [
  code`void handles.push(setTimeout(${callback}, ${delay}))`,
  code`void handles.push(setTimeout(note, ${delay}, ${label}))`,
  code`void handles.push(setInterval(${callback}, ${fc.constantFrom(10, 16, 50, 300)}))`,
  code`void handles.push(setImmediate(${callback}))`,
  code`void handles.push(requestAnimationFrame(${quiet}))`,
  code`process.nextTick(${quiet})`,
  code`queueMicrotask(${quiet})`,
  code`void Promise.resolve().then(${quiet})`,
];

const moving = [
  code`${fc.constantFrom('clearTimeout', 'clearInterval')}(${handle})`,
  code`void ${handle}.refresh()`,
  code`jest.advanceTimersByTime(${span})`,
  code`await jest.advanceTimersByTimeAsync(${span})`,
  code`jest.advanceTimersToNextTimer(${fc.constantFrom('', 2, 3)})`,
  code`await jest.advanceTimersToNextTimerAsync(${fc.constantFrom('', 2)})`,
  code`jest.setSystemTime(${fc.constantFrom(0, 5000, 'new Date(86_400_000)')})`,
  fc.constantFrom(
    'jest.advanceTimersToNextFrame()',
    'jest.runAllTimers()',
    'await jest.runAllTimersAsync()',
    'jest.runOnlyPendingTimers()',
    'await jest.runOnlyPendingTimersAsync()',
    'jest.runAllTicks()',
    'jest.runAllImmediates()',
    'jest.clearAllTimers()',
    'await null',
  ),
];

const step = fc.oneof(...scheduling, ...moving, fc.constant('jest.getTimerCount()'));

/** Real ticks and microtasks may stay real, but the clock that a trace reads must be the fake one. */
const install = fc.oneof(
  code`jest.useFakeTimers({ now: ${fc.constantFrom(0, 1007)}, timerLimit: 40 })`,
  code`jest.useFakeTimers({ now: 0, timerLimit: 40, doNotFake: ['${fakeable}'] })`,
);

/** Legacy timers have a fixed limit of 100,000, which an interval would take seconds to reach. */
const legacy = fc
  .array(step, { minLength: 8, maxLength: 25 })
  .map((steps) => steps.filter((each) => !each.includes('setInterval')))
  .map((steps) => ['jest.useFakeTimers({ legacyFakeTimers: true })', ...steps]);

const modern = fc
  .tuple(install, fc.array(step, { minLength: 8, maxLength: 25 }))
  .map(([first, steps]) => [first, ...steps]);

export const timerProgram: fc.Arbitrary<Program> = fc
  .oneof({ weight: 4, arbitrary: modern }, legacy)
  .map((steps) => ({
    files: {},
    before: `const handles = []; const note = (what) => trace.push('  ran ' + what + ' at ' + jest.now());`,
    steps: [...steps, 'jest.getTimerCount()', 'jest.now()'],
    after: 'jest.clearAllTimers(); jest.useRealTimers();',
  }));
