import util from 'node:util';
import type { Mock } from 'jest-mock';
import { ROOT } from '../manifest.ts';
import type { Inspection, MockRecord } from '../types.ts';
import { intercept, isObject, projectCaller } from './intercept.ts';
import { Log } from './log.ts';
import { describeTarget } from './nodes.ts';
import type { Scene } from './watchers.ts';

const MAX_MOCKS = 50;
const MAX_CALLS = 50;
const MAX_TEXT = 400;

/** Reads no getter and calls no method of the value's, so showing it changes nothing. */
function show(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`.slice(0, MAX_TEXT);
  const isDom =
    isObject(value) &&
    Object.getOwnPropertySymbols(value).some(({ description }) => description === 'impl');
  if (isDom) return describeTarget(value);
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  const options = {
    depth: 3,
    breakLength: Infinity,
    customInspect: false,
    maxArrayLength: 20,
    maxStringLength: 200,
  };
  const text = util.inspect(value, options);
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

type Findings = Pick<Inspection, 'mocks' | 'mockedModules' | 'truncated'>;

/** Follows mock functions and replaced modules. */
export function watchMocks({ environment, runtime, request }: Scene): {
  begin(): void;
  end(): Findings;
} {
  const mocker = environment.moduleMocker ?? {};
  const names = new Map<Mock, string>();
  const madeInTest = new Set<Mock>();
  const modules = new Map<string, Inspection['mockedModules'][number]['kind']>();
  let firstCall = 0;

  /** What the line that made a mock calls it: `onSave` in `const onSave = jest.fn()`. */
  function nameInSource(): string | undefined {
    const at = projectCaller();
    const before = at && request.files[at.file]?.split('\n')[at.line - 1]?.slice(0, at.column - 1);
    return /([\w$]+)\s*[=:]\s*\{?\s*(jest\.)?$/.exec(before?.slice(-100) ?? '')?.[1];
  }

  intercept<[{ type: string; name?: string }], Mock>(
    mocker,
    '_makeComponent',
    (call, [{ type, name }]) => {
      const made = call();
      if (type === 'function' && names.size < 10_000) names.set(made, name ?? '');
      return made;
    },
  );
  for (const method of ['fn', 'spyOn']) {
    intercept<unknown[], Mock>(mocker, method, (call, [, key]) => {
      const mock = call();
      if (madeInTest.size > MAX_MOCKS) return mock;
      names.set(mock, (method === 'fn' ? nameInSource() : String(key)) ?? '');
      madeInTest.add(mock);
      return mock;
    });
  }
  intercept<[string, string, string]>(runtime, '_requireMockWithId', (call, [from, name, id]) => {
    const exports = call();
    const path = name.startsWith('.')
      ? new URL(name, `file://${from}`).pathname.replace(ROOT, '.')
      : name;
    const label = path.replace(/\.[jt]sx?$/, '');
    if (modules.has(label)) return exports;
    if (Reflect.get(runtime, 'mockState').getCjsFactory(id)) modules.set(label, 'factory');
    else
      modules.set(
        label,
        Reflect.get(runtime, '_resolution').findManualMock(from, name) ? 'manual' : 'automatic',
      );
    return exports;
  });

  return {
    begin() {
      madeInTest.clear();
      firstCall = Reflect.get(mocker, '_invocationCallCounter');
    },
    end() {
      const mocks = new Log<MockRecord>(MAX_MOCKS);
      let truncated = false;
      for (const [mock, name] of names) {
        const { calls, results, invocationCallOrder } = mock.mock;
        const start = invocationCallOrder.findIndex((order) => order >= firstCall);
        if (start < 0 && !madeInTest.has(mock)) continue;
        const own = start < 0 ? [] : calls.slice(start);
        truncated ||= own.length > MAX_CALLS;
        mocks.add(() => ({
          name:
            mock.getMockName() === 'jest.fn()' ? name || 'jest.fn()' : String(mock.getMockName()),
          calls: own.slice(0, MAX_CALLS).map((args, at) => {
            const { type = 'incomplete', value } = results[start + at] ?? {};
            return { args: args.slice(0, 20).map(show), outcome: type, value: show(value) };
          }),
        }));
      }
      const mockedModules = [...modules].map(([name, kind]) => ({ name, kind }));
      return { mocks: mocks.entries, mockedModules, truncated: truncated || mocks.truncated };
    },
  };
}
