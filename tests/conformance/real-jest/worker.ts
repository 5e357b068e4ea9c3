// A child process that runs one project after another under real Jest, to pay for its start once.
import { builtinModules, createRequire } from 'node:module';
import path from 'node:path';
import type { TestStatus } from '../../../src/runner/types.ts';
import { UNFINISHED, type Outcome } from './outcome.ts';

export interface Job {
  directory: string;
  /** Jest's command-line options, by name. */
  options: Record<string, unknown>;
}

export interface Reply {
  outcome: Outcome;
  /** The project left a server or the like running, which could upset the next one. */
  spent: boolean;
}

const require = createRequire(import.meta.url);
const { runCLI } = require('jest') as typeof import('jest');

async function runProject({ directory, options }: Job): Promise<Outcome> {
  process.chdir(directory);
  const argv = {
    $0: 'jest',
    _: [],
    runInBand: true,
    watchman: false,
    reporters: ['summary'],
    ...options,
  };
  // Without `passWithNoTests`, Jest would end this process.
  const { results } = await runCLI({ ...argv, passWithNoTests: true }, [directory]);
  if (results.numTotalTestSuites === 0) return UNFINISHED;
  const files = results.testResults.map(({ testFilePath, testExecError, testResults }) => ({
    file: path.relative(directory, testFilePath).replaceAll(path.sep, '/'),
    error: testExecError && String(testExecError.message ?? testExecError),
    tests: testResults.map(({ fullName, status, failureMessages }) => ({
      fullName,
      status: status as TestStatus,
      failureMessages,
    })),
  }));
  files.sort((a, b) => (a.file < b.file ? -1 : 1));
  return { finished: true, success: results.success, files };
}

/** Jest hands tests Node's own built-ins, so what nock or a spy does to them outlives the project. */
function rememberSharedState(): () => void {
  const shared = builtinModules
    .filter((name) => !/^(_|node:|sys$|punycode$|wasi$|trace_events$|process$)/.test(name))
    .map((name) => require(name) as object);
  const saved = shared.map((object) => [object, Object.getOwnPropertyDescriptors(object)] as const);
  const env = { ...process.env };
  return () => {
    for (const [object, descriptors] of saved) {
      for (const [key, descriptor] of Object.entries(descriptors)) {
        Reflect.defineProperty(object, key, descriptor);
      }
    }
    // A `globalSetup` runs outside the sandbox.
    for (const key of Object.keys(process.env)) Reflect.deleteProperty(process.env, key);
    Object.assign(process.env, env);
  };
}

/** A timer that one project leaves running would fire, and perhaps throw, in the next. */
function trackTimers(): () => void {
  const timers: NodeJS.Timeout[] = [];
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const apply = (...call: Parameters<typeof Reflect.apply>) => {
      timers.push(Reflect.apply(...call));
      return timers.at(-1);
    };
    Object.assign(globalThis, { [name]: new Proxy(globalThis[name], { apply }) });
  }
  return () => timers.splice(0).forEach(clearTimeout);
}

const restore = rememberSharedState();
const clearTimers = trackTimers();

process.on('message', async (job: Job) => {
  const outcome = await runProject(job).catch(() => UNFINISHED);
  restore();
  clearTimers();
  await new Promise((resolve) => setImmediate(resolve));
  const spent = process.getActiveResourcesInfo().some((kind) => /Timeout|TCP/.test(kind));
  process.send?.({ outcome, spent } satisfies Reply);
});
process.on('disconnect', () => process.exit());
process.send?.('ready');
