import type { Circus } from '@jest/types';
import { probeEvents } from '../kernel/contexts.ts';
import { ROOT } from '../manifest.ts';
import type { ApiCall } from '../types.ts';
import { tapInPlace, viewOf, type Tap } from './call-views.ts';
import { intercept, isObject, projectCaller } from './intercept.ts';
import type { Scene } from './watchers.ts';

const MAX_CALL_SITES = 2000;

interface NamedTap extends Tap {
  /** The package, where the name gives it in full. */
  from?: string;
}

/** The assertions of other libraries, which `expect` does not count. */
const ASSERTIONS: [RegExp, paths: string[]][] = [
  [/^(node:)?assert(\/strict)?$/, ['', '*', 'strict.*']],
  [/^sinon$/, ['assert.*']],
];

function qualifies(qualifier: string | undefined, args: unknown[]): boolean {
  if (!qualifier) return true;
  if (/^\d+$/.test(qualifier)) return args[Number(qualifier) - 1] !== undefined;
  const options = qualifier.match(/[\w$]+/g) ?? [];
  return args.some((arg) => isObject(arg) && options.every((name) => arg[name] !== undefined));
}

/** The name that people give an import: `userEvent` for `@testing-library/user-event`. */
const usualName = (specifier: string): string =>
  specifier.replace(/^.*[/:]/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function tapsForImport(specifier: string, taps: NamedTap[]): Tap[] {
  return taps.flatMap(({ from, path, onCall }) => {
    if (from && from !== specifier.replace(/^node:/, '')) return [];
    if (path[0] !== usualName(specifier)) return { path, onCall };
    const rest = path.slice(1);
    return [path, rest, ['default', ...rest]].map((each) => ({ path: each, onCall }));
  });
}

/** Records calls of the APIs that rules name, and tells of assertions made without `expect`. */
export function watchCalls(
  { environment, runtime, output }: Scene,
  apis: string[],
  onAssertion: () => void,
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
      path: path.split('.').filter(Boolean),
      onCall: onAssertion,
    });
    if (specifier === 'supertest')
      once(exports, () => tapInPlace(exports, [counted('Test.prototype._assertFunction')]));
    if (specifier === 'sinon')
      once(exports, () => tapInPlace(exports, [counted('expectation.pass')]));
    const wanted = [
      ...tapsForImport(specifier, taps).filter(({ path: [first] }) => !first || first in exports),
      ...(ASSERTIONS.find(([pattern]) => pattern.test(specifier))?.[1].map(counted) ?? []),
    ];
    if (!views.has(exports)) views.set(exports, viewOf(exports, wanted));
    return views.get(exports);
  });

  return {
    calls: () => [...calls.values()],
    onSetup({ runtimeGlobals }) {
      const { global } = environment;
      if (matchers.length > 0) {
        const injected = Reflect.get(global, 'expect') === runtimeGlobals.expect;
        intercept<unknown[], Record<string, Record<string, object>>>(
          runtimeGlobals,
          'expect',
          (call) => {
            const made = call();
            const { not, resolves, rejects } = made;
            for (const set of [made, not, resolves, resolves?.not, rejects, rejects?.not])
              tapInPlace(set ?? {}, matchers);
            return made;
          },
        );
        if (injected) Reflect.set(global, 'expect', runtimeGlobals.expect);
      }
      tapInPlace(global, unqualified);
    },
  };
}
