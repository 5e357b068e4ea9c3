import type { Clock } from '@sinonjs/fake-timers';
import type { ClockEntry } from '../types.ts';
import { intercept, nameOf } from './intercept.ts';
import { Log } from './log.ts';
import type { Scene } from './watchers.ts';

type SetEntry = ClockEntry & { kind: 'set' };

const SETTERS = ['setTimeout', 'setInterval', 'setImmediate', 'requestAnimationFrame'];
const CLEARERS = ['clearTimeout', 'clearInterval', 'clearImmediate', 'cancelAnimationFrame'];
const ADVANCES = [
  'advanceTimersByTime',
  'advanceTimersToNextTimer',
  'runAllTimers',
  'runOnlyPendingTimers',
]
  .flatMap((name) => [name, `${name}Async`])
  .concat('advanceTimersToNextFrame');
const FRAME_MS = 16;

/** Follows Jest's fake clock. `begin` starts a test's log with the timers that it inherits. */
export function watchClock({ environment }: Scene): { begin(): void; end(): Log<ClockEntry> } {
  const timers = environment.fakeTimersModern ?? {};
  const log = new Log<ClockEntry>(500);
  const pending = new Map<number, SetEntry>();
  let time = (): number => 0;

  function clear(id: number): void {
    if (pending.delete(id)) log.add(() => ({ kind: 'cleared', at: time(), id }));
  }

  function follow(clock: Clock): void {
    const readTime = clock.performance?.now.bind(clock.performance) ?? ((): number => 0);
    time = () => Math.round(readTime());
    pending.clear();
    for (const api of SETTERS) {
      intercept<[unknown, unknown]>(clock, api, (call, args) => {
        const [callback, delay] = args;
        if (typeof callback !== 'function') return call();
        const at = time();
        let ms = api === 'setImmediate' ? 0 : Math.max(0, Math.trunc(Number(delay)) || 0);
        if (api === 'requestAnimationFrame') ms = FRAME_MS - (clock.now % FRAME_MS);
        const entry: SetEntry = {
          kind: 'set',
          at,
          id: 0,
          api,
          due: at + ms,
          label: nameOf(callback),
        };
        args[0] = function (this: unknown, ...given: unknown[]): unknown {
          log.add(() => ({ kind: 'fired', at: time(), id: entry.id }));
          if (api === 'setInterval') pending.set(entry.id, { ...entry, due: time() + ms });
          else pending.delete(entry.id);
          return Reflect.apply(callback, this, given);
        };
        const handle = call();
        entry.id = Number(handle);
        pending.set(entry.id, entry);
        log.add(() => entry);
        return handle;
      });
    }
    for (const api of CLEARERS) {
      intercept(clock, api, (call, [handle]) => {
        clear(Number(handle));
        return call();
      });
    }
  }

  intercept(timers, 'useFakeTimers', (call) => {
    call();
    follow(Reflect.get(timers, '_clock'));
  });
  intercept(timers, 'clearAllTimers', (call) => {
    [...pending.keys()].forEach(clear);
    return call();
  });
  for (const api of ADVANCES) {
    intercept(timers, api, (call) => {
      if (!Reflect.get(timers, '_fakingTime')) return call();
      const entry = log.add(() => ({ kind: 'advance', at: time(), to: time(), api }));
      const finish = (): void => void (entry?.kind === 'advance' && (entry.to = time()));
      let result: unknown;
      try {
        return (result = call());
      } finally {
        // A side branch, so that the test's own `await` ends no later than it would have.
        if (result instanceof Promise) result.then(finish, finish);
        else finish();
      }
    });
  }

  return {
    begin() {
      log.clear();
      if (!Reflect.get(timers, '_fakingTime')) pending.clear();
      for (const entry of pending.values()) log.add(() => entry);
    },
    end() {
      for (const { id, due } of pending.values())
        log.add(() => ({ kind: 'pending', at: time(), id, due }));
      return log;
    },
  };
}
