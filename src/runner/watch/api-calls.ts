import type { Circus } from '@jest/types';
import { probeEvents } from '../kernel/contexts.ts';
import { ROOT } from '../manifest.ts';
import type { ApiCall } from '../types.ts';
import { MATCHER_HOLDERS, type Assertions } from './assertions.ts';
import { RESULT, tapInPlace, viewOf, type Tap } from './call-views.ts';
import { intercept, isObject, projectCaller } from './intercept.ts';
import type { Scene } from './watchers.ts';

const MAX_CALL_SITES = 2000;

interface NamedTap extends Tap {
  path: string[];
  /** The package, where the name gives it in full. */
  from?: string;
}

function qualifies(qualifier: string | undefined, args: unknown[]): boolean {
  if (!qualifier) return true;
  if (/^\d+$/.test(qualifier)) return args[Number(qualifier) - 1] !== undefined;
  const options = qualifier.match(/[\w$]+/g) ?? [];
  return args.some((arg) => isObject(arg) && options.every((name) => arg[name] !== undefined));
}

/** The name that people give an import: `userEvent` for `@testing-library/user-event`. */
const usualName = (specifier: string): string =>
  specifier.replace(/^.*[/:]/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function tapsForImport(specifier: string, taps: NamedTap[]): NamedTap[] {
  return taps.flatMap(({ from, path, onCall }) => {
    if (from && from !== specifier.replace(/^node:/, '')) return [];
    if (path[0] !== usualName(specifier)) return { path, onCall };
    const rest = path.slice(1);
    return [path, rest, ['default', ...rest]].map((each) => ({ path: each, onCall }));
  });
}

/** Records calls of the APIs that rules name, and lets `assertions` see those of every library. */
export function watchCalls(
  { environment, runtime, output }: Scene,
  apis: string[],
  assertions: Assertions,
): { onSetup(globals: Circus.Event & { name: 'setup' }): void; calls(): ApiCall[] } {
  const calls = new Map<string, ApiCall>();
  function record(api: string, caller?: ApiCall['caller']): void {
    const key = JSON.stringify([api, caller, output.test]);
    const call = calls.get(key) ?? { api, count: 0, caller, test: output.test };
    call.count++;
    if (calls.size < MAX_CALL_SITES) calls.set(key, call);
  }
  probeEvents.called = (api) => void (apis.includes(api) && record(api));

  const taps = apis.flatMap((api): NamedTap | [] => {
    const [, from, path, qualifier] = /^(?:([^.].*)#)?([\w$.]+)(?:\((.*)\))?$/.exec(api) ?? [];
    const onCall = (args: unknown[]): void =>
      void (qualifies(qualifier, args) && record(api, projectCaller()));
    return path ? { from, path: path.split('.'), onCall } : [];
  });
  const unqualified = taps.filter(({ from }) => !from);
  const matchers = unqualified.filter(({ path }) => path.length === 1);

  const seen = new WeakSet<object>();
  const once = (value: unknown, act: (value: Record<string, unknown>) => void): void => {
    if (!isObject(value) || seen.has(value)) return;
    seen.add(value);
    act(value);
  };
  intercept(Reflect.get(runtime, 'jestGlobals'), 'jestObjectFor', (call) => {
    const jest = call();
    once(jest, () =>
      tapInPlace(
        { jest },
        unqualified.filter(({ path }) => path[0] === 'jest'),
      ),
    );
    return jest;
  });

  const views = new WeakMap<object, unknown>();
  intercept<[string, string]>(runtime, 'requireModuleOrMock', (call, [from, specifier]) => {
    const exports = call();
    const isPackage = from.startsWith(`${ROOT}/`) && /^[^./]/.test(specifier);
    // nock's `scope.done()` is an assertion, which it makes with Node's.
    const isNocksAssert = from.startsWith('/node_modules/nock/') && specifier === 'assert';
    if (!(isPackage || isNocksAssert) || !isObject(exports) || specifier === '@jest/globals')
      return exports;
    const counted = (path: string): Tap => ({
      path: path.split('.'),
      onCall: assertions.count,
    });
    if (specifier === 'supertest')
      once(exports, () => tapInPlace(exports, [counted('Test.prototype._assertFunction')]));
    if (specifier === 'sinon')
      once(exports, () => tapInPlace(exports, [counted('expectation.pass')]));
    const wanted = [
      ...tapsForImport(specifier, taps).filter(({ path: [first] }) => !first || first in exports),
      ...assertions.tapsFor(specifier),
    ];
    if (!views.has(exports)) views.set(exports, viewOf(exports, wanted));
    return views.get(exports);
  });

  return {
    calls: () => [...calls.values()],
    onSetup({ runtimeGlobals }) {
      const { global } = environment;
      const injected = Reflect.get(global, 'expect') === runtimeGlobals.expect;
      const matcherTaps = MATCHER_HOLDERS.flatMap((holder) =>
        matchers.map((tap) => ({ ...tap, path: [RESULT, ...holder, ...tap.path] })),
      );
      runtimeGlobals.expect = viewOf(runtimeGlobals.expect, [
        ...matcherTaps,
        ...assertions.expectTaps,
      ]);
      if (injected) Reflect.set(global, 'expect', runtimeGlobals.expect);
      tapInPlace(global, unqualified);
    },
  };
}
