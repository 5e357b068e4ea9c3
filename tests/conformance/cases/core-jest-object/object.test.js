import { expect as imported, jest as importedJest } from '@jest/globals';
import { expect as packaged } from 'expect';

afterEach(() => { jest.useRealTimers(); jest.resetModules(); });
test('its methods', () => { throw new Error(Object.keys(jest).sort().join(' ')); });
test('its globals', () => { throw new Error([test, describe, test.concurrent, test.only, test.skip, expect].map((api) => Object.keys(api).sort()).join(' | ')); });
test('imports', () => { expect(imported).toBe(expect); expect(importedJest.fn).toBe(jest.fn); packaged(1).toBe(1); });
test('createMockFromModule', () => {
  const { list, Dock, load } = jest.createMockFromModule('./thing');
  expect([list, new Dock().count(), Dock.make(), load()]).toEqual([[], undefined, undefined, undefined]);
});
test('onGenerateMock', () => {
  jest.onGenerateMock((path, mock) => Object.assign(mock, { tag: path.split('/').pop() }));
  expect(jest.requireMock('./thing').tag).toBe('thing.js');
});
test('setMock and dontMock', () => {
  jest.setMock('./thing', { list: 'set' });
  expect(require('./thing').list).toBe('set');
  jest.dontMock('./thing');
  expect(require('./thing').list).toEqual([1, 2]);
});
test('isolateModulesAsync', async () => {
  let inner;
  await jest.isolateModulesAsync(async () => { inner = await import('./thing'); });
  expect(inner.list).not.toBe(require('./thing').list);
});
test('a library is mocked', () => {
  jest.doMock('lodash');
  expect(require('lodash').chunk([1])).toBeUndefined();
});
test('replaceProperty', () => {
  const replaced = jest.replaceProperty(process, 'env', { A: '1' });
  expect(process.env.A).toBe('1');
  replaced.restore();
  expect(process.env.NODE_ENV).toBe('test');
});
test('using', () => {
  { using spy = jest.spyOn(Math, 'min').mockReturnValue(9); expect(Math.min(1)).toBe(9); }
  expect(Math.min(1)).toBe(1);
});
test('small things', () => expect([typeof jest.getSeed(), jest.isEnvironmentTornDown(), jest.mocked(Math)]).toEqual(['number', false, Math]));
test('legacy timers', () => {
  jest.useFakeTimers({ legacyFakeTimers: true });
  const done = jest.fn();
  setTimeout(done, 50); setImmediate(done); process.nextTick(done);
  jest.runAllTicks(); jest.runAllImmediates(); jest.advanceTimersByTime(50);
  expect([done.mock.calls.length, setTimeout.mock.calls.length]).toEqual([3, 1]);
  jest.setSystemTime(0);
});
test('the timer limit', () => { jest.useFakeTimers({ timerLimit: 10 }); setInterval(() => {}, 1); jest.runAllTimers(); });
test('advanceTimers', async () => { jest.useFakeTimers({ advanceTimers: true }); await new Promise((wake) => setTimeout(wake, 30)); });
test('tick mode', async () => { jest.useFakeTimers(); jest.setTimerTickMode({ mode: 'nextAsync' }); await new Promise((wake) => setTimeout(wake, 1e7)); });
test('the other clocks', () => {
  jest.useFakeTimers({ now: 0 });
  jest.advanceTimersByTime(1500);
  expect([performance.now(), process.hrtime(), jest.now(), jest.getRealSystemTime() > 1e12]).toEqual([1500, [1, 5e8], 1500, true]);
  expect(new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC' }).format()).toBe('01/01/1970');
});
test('timers/promises stays real', async () => { jest.useFakeTimers(); await require('timers/promises').setTimeout(5); });
test('the order of the loop', async () => {
  const order = [];
  await new Promise((done) => setTimeout(() => {
    setTimeout(() => done(order.push('timeout')), 0);
    setImmediate(() => order.push('immediate'));
    Promise.resolve().then(() => order.push('promise'));
    process.nextTick(() => order.push('tick'));
  }));
  expect(order).toEqual(['tick', 'promise', 'immediate', 'timeout']);
});
describe('concurrent', () => {
  const wait = (ms) => new Promise((wake) => setTimeout(wake, ms));
  test.concurrent('slow', async () => { await wait(20); expect(1).toBe(2); });
  test.concurrent.each([1, 2])('quick %i', async (n) => { await wait(n); expect(n).toBe(1); });
});
test('a bad URL', () => new URL('x'));
test('abort reasons', async () => {
  const late = AbortSignal.timeout(1);
  await new Promise((wake) => (late.onabort = wake));
  throw new Error([late, AbortSignal.abort()].map(({ reason }) => `${reason.name}: ${reason.message}`).join());
});
