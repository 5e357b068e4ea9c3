// To search further: SEED=7 ROUNDS=20 npx vitest run conformance/sequences
import * as fc from 'fast-check';
import { describe, test } from 'vitest';
import { messagesOf } from './real-jest/outcome.ts';
import { sideBySide } from './real-jest/side-by-side.ts';
import { projectOf, tracesOf } from './sequences/program.ts';
import { registryProgram } from './sequences/registry.ts';
import { timerProgram } from './sequences/timers.ts';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PROGRAMS = 20;

const seeds = Array.from({ length: ROUNDS }, (_, round) => FIRST_SEED + round);
const runInBoth = sideBySide();

describe.for([
  { calls: 'timer', environment: 'node', program: timerProgram },
  { calls: 'timer', environment: 'jsdom', program: timerProgram },
  { calls: 'mock registry', environment: 'node', program: registryProgram },
] as const)('random $calls calls in $environment', ({ environment, program }) => {
  test.concurrent.for(seeds)(
    'leave the trace that real Jest does, seed %i',
    async (seed, { expect }) => {
      const files = projectOf(await fc.sample(program, { seed, numRuns: PROGRAMS }));
      const { ours, real, stopped } = await runInBoth({ files, environment });
      const [actual, expected] = [tracesOf(ours), tracesOf(real)];

      expect(expected, messagesOf(real)[0]).toHaveLength(PROGRAMS);
      expect(actual, stopped?.message ?? messagesOf(ours)[0]).toHaveLength(PROGRAMS);
      expected.forEach((trace, index) => expect.soft(actual[index]).toEqual(trace));
    },
  );
});
