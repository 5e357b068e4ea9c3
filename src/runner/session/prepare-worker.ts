// Runs once: completes the worker's likeness to Node, then notes what tests must not change.
import * as codeFrame from '@babel/code-frame';
import chalk from 'chalk';
import EventEmitter from 'node:events';
import path from 'node:path';
import picomatch from 'picomatch';
import StackUtils from 'stack-utils';
import { exempt, protect, unnamedPrototypes } from '../kernel/guard.ts';
import { lasting, provided } from '../kernel/modules.ts';
import { realGlobal, web } from '../kernel/natives.ts';
import { outerGlobal } from '../kernel/outer-scope.ts';
import { process, processEvents } from '../kernel/process.ts';
import { TIMER_PROTOTYPES } from '../kernel/timers.ts';
import { FETCH_CLASSES } from '../manifest.ts';
import * as gracefulFs from '../stubs/graceful-fs.ts';
import { builtIn } from './built-ins.ts';
import { disk } from './disk.ts';
import { provideEnvironments } from './environments.ts';

type Fetching = Record<string, (...args: unknown[]) => unknown>;

const lent = {
  '@babel/code-frame': codeFrame,
  chalk,
  'graceful-fs': gracefulFs,
  picomatch,
  'stack-utils': StackUtils,
};
for (const [name, exports] of Object.entries(lent)) provided.set(`lent:${name}`, exports);

Object.setPrototypeOf(process, Object.create(EventEmitter.prototype));
Reflect.apply(EventEmitter, process, []);
processEvents.resolveFolder = (from, to) => {
  const folder = path.resolve(from, to);
  if (disk.kind(folder) === 'directory') return folder;
  const message = `ENOENT: no such file or directory, chdir '${from}' -> '${to}'`;
  throw Object.assign(new Error(message), { code: 'ENOENT' });
};

// Each test file has its own `stream` module, and so its own input.
const inputs = new WeakMap<object, object>();
Object.defineProperty(process, 'stdin', {
  get(): object | undefined {
    const { PassThrough } = builtIn<typeof import('node:stream')>('stream');
    if (!inputs.has(PassThrough)) inputs.set(PassThrough, new PassThrough());
    return inputs.get(PassThrough);
  },
  configurable: true,
  enumerable: true,
});

outerGlobal.fetch = function fetch(input: unknown, init: unknown = undefined): unknown {
  return builtIn<Fetching>('internal/fetch').fetch?.(input, init);
};
for (const name of FETCH_CLASSES) {
  Object.defineProperty(outerGlobal, name, {
    get: () => builtIn<Fetching>('internal/fetch')[name],
    configurable: true,
  });
}
if (!('subtle' in web.crypto)) {
  const get = (): unknown => builtIn<{ subtle: unknown }>('crypto').subtle;
  Object.defineProperty(web.crypto, 'subtle', { get, configurable: true });
}
// Jest's clean-up of globals saves memory in Node. Here it would mark shared objects for good.
Reflect.set(outerGlobal, Symbol.for('$$jest-deletion-mode'), 'off');

provideEnvironments();

// Its state is the run's, and each test file gets a copy.
exempt(process);
protect(Object.getPrototypeOf(process));
protect(realGlobal, 2);
protect(outerGlobal, 2);
protect(lasting('node:buffer'), 1);
for (const shared of [...unnamedPrototypes(), ...TIMER_PROTOTYPES, ...Object.values(web)]) {
  protect(shared, 1);
}
