import { expect, test } from 'vitest';
import type { GradingSpec } from '../../../src/grader/types.ts';
import type { FileResult, RunResult, Stop } from '../../../src/runner/types.ts';
import { Judge } from '../../../src/team/verify/judge.ts';

const SPEC: GradingSpec = {
  id: 'basics/fares#fare',
  environment: 'node',
  goal: 'green',
  files: [{ path: 'fare.test.js', text: '', readonly: false, hidden: false, role: 'test' }],
  solutionFiles: {},
  solutionCode: {},
  rules: [],
  bugs: [],
  refactors: [],
  checks: [],
};
const FILE = {
  file: 'fare.test.js',
  tests: [{ fullName: 'free', status: 'passed' }],
} as FileResult;
const GREEN: RunResult = { success: true, files: [FILE], warnings: [], written: {}, durationMs: 0 };

/** Each new runner ends every run in the next of these ways. */
function judgeWith(...endings: (Stop['reason'] | 'green')[]) {
  const judge = new Judge(() => {
    const reason = endings.shift()!;
    const stopped = reason === 'green' ? undefined : { reason, message: 'Stopped.\n'.repeat(99) };
    const result = { ...GREEN, success: !stopped, stopped };
    return { run: async () => result, warm: async () => {}, dispose() {} };
  }, {});
  return judge.judge(SPEC, { 'fare.test.js': '// A test' }, new AbortController().signal);
}

test('a pass that fails only in a used runner holds', async () => {
  expect(await judgeWith('time', 'green')).toEqual({ finding: 'holds', reason: '' });
});

test('one that fails in a new runner too is flagged, in a line that the server accepts', async () => {
  const reason = expect.stringMatching(/^.{1,500}$/);
  expect(await judgeWith('time', 'time')).toEqual({ finding: 'fails', reason });
});

test('a crash gives no finding, and a runner that did not arrive ends Verify', async () => {
  expect(await judgeWith('time', 'crash')).toBeUndefined();
  await expect(judgeWith('download')).rejects.toThrow('Stopped.');
});
