import { createFsFromVolume } from 'memfs';
import { invalidType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';
import { type OpenFile, withParentsFrom, withReadLines } from './as-in-node.ts';
import { volume } from './volume.ts';

type Functions = Record<string, AnyFunction>;

// memfs answers within the same turn. Node answers in a later one, and tests can see the order.
function callingBackLater(original: AnyFunction): AnyFunction {
  return (...args: unknown[]) => {
    const done = args.at(-1);
    if (typeof done !== 'function') return original(...args);
    return original(...args.slice(0, -1), (...results: unknown[]) =>
      setImmediate(() => done(...results)),
    );
  };
}

function settlingLater(original: AnyFunction): AnyFunction {
  return (...args: unknown[]) => {
    const result: unknown = original.apply(volume.promises, args);
    return result instanceof Promise
      ? result.finally(() => new Promise((wake) => setImmediate(wake)))
      : result;
  };
}

const fs = { ...createFsFromVolume(volume) } as unknown as Functions;
const promises: Record<string, unknown> = { constants: fs.constants };
delete fs.__vol;
delete fs.promises;

// memfs would write "[object Object]", and so hide a forgotten JSON.stringify.
function checkingData(original: AnyFunction): AnyFunction {
  return (file: unknown, data: unknown, ...rest: unknown[]) => {
    if (typeof data === 'string' || ArrayBuffer.isView(data)) return original(file, data, ...rest);
    throw invalidType(
      'data',
      'of type string or an instance of Buffer, TypedArray, or DataView',
      data,
    );
  };
}

for (const name of ['writeFile', 'writeFileSync', 'appendFile', 'appendFileSync']) {
  fs[name] = checkingData(fs[name] as AnyFunction);
}
const { readdir, readdirSync } = fs as Record<'readdir' | 'readdirSync', AnyFunction>;
fs.readdirSync = (folder: unknown, options: unknown) =>
  withParentsFrom(folder, readdirSync(folder, options));
fs.readdir = (folder: unknown, ...rest: unknown[]) => {
  const done = rest.pop();
  if (typeof done !== 'function') return readdir(folder, ...rest, done);
  return readdir(folder, ...rest, (error: unknown, entries: unknown) =>
    error ? done(error) : done(error, withParentsFrom(folder, entries)),
  );
};
for (const name of Object.keys(fs)) {
  const original = fs[name] as AnyFunction;
  if (`${name}Sync` in fs) fs[name] = Object.assign(callingBackLater(original), original);
}
for (const [name, member] of Object.entries(volume.promises)) {
  if (typeof member === 'function' && name in fs) promises[name] = settlingLater(member);
}
const { open, readdir: list } = promises as Record<'open' | 'readdir', AnyFunction>;
promises.open = async (...args: unknown[]) => withReadLines((await open(...args)) as OpenFile);
promises.readdir = async (folder: unknown, options: unknown) =>
  withParentsFrom(folder, await list(folder, options));

const { exists, read, write } = fs as Record<'exists' | 'read' | 'write', AnyFunction>;
const custom = Symbol.for('nodejs.util.promisify.custom');
const counting =
  (call: AnyFunction, count: string) =>
  (...args: unknown[]) =>
    new Promise((resolve, reject) => {
      call(...args, (error: unknown, bytes: number, buffer: unknown) =>
        error ? reject(error) : resolve({ [count]: bytes, buffer }),
      );
    });
Reflect.set(exists, custom, (name: string) => new Promise((resolve) => exists(name, resolve)));
Reflect.set(read, custom, counting(read, 'bytesRead'));
Reflect.set(write, custom, counting(write, 'bytesWritten'));

// A getter, as in Node, which is why `jest.mock('fs')` leaves `fs.promises` undefined.
export default Object.defineProperty(fs, 'promises', {
  get: () => promises,
  configurable: true,
  enumerable: true,
});
