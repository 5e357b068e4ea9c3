import { expect, test } from 'vitest';
import type { GradingSpec } from '../../../src/grader/types.ts';
import type { CheckOutcome } from '../../../src/progress/types.ts';
import type { Files } from '../../../src/runner/types.ts';
import { Judge } from '../../../src/team/verify/judge.ts';
import { FARE, fareTests, LONG, SHORT, specOf, TRIVIAL, withGrader } from '../grader/support.ts';

const { run, judge } = withGrader();
const BEFORE = specOf('tests');
const NEW_BUG = {
  name: 'Free at 0',
  hint: '',
  files: { 'fare.js': FARE.replace('{', '{ if (minutes === 0) return 0;') },
};
const AFTER = { ...BEFORE, bugs: [...BEFORE.bugs, NEW_BUG] };
const MARKED = {
  ...AFTER,
  bugs: [...BEFORE.bugs.map((bug) => ({ ...bug, original: true })), NEW_BUG],
};

async function verify(spec: GradingSpec, files: Files, claimed: CheckOutcome[]) {
  const runner = { run, warm: async () => {}, anticipate() {}, dispose() {} };
  const judgement = await new Judge(() => runner, {}).judge(
    spec,
    files,
    new AbortController().signal,
    claimed,
  );
  return judgement?.finding;
}

/** The checks of an honest pass, as the first release stored them. */
async function honestChecks() {
  const { checks } = await judge(BEFORE, fareTests(SHORT, LONG));
  return checks.map(({ kind, name, passed }) => ({ kind, name, passed }));
}

test('a pass from before a bug was added passed an earlier version', async () => {
  const checks = await honestChecks();
  expect(await verify(BEFORE, fareTests(SHORT, LONG), checks)).toBe('holds');
  expect(await verify(AFTER, fareTests(SHORT, LONG), checks)).toBe('earlier');
  expect(await verify(MARKED, fareTests(SHORT, LONG), checks)).toBe('earlier');
});

test('so did one with an assertion that it does not await', async () => {
  const floating =
    "test('t', () => { expect(1).toBe(1); expect(Promise.resolve(1)).resolves.toBe(1); });";
  expect(await verify(BEFORE, fareTests(SHORT, LONG, floating), await honestChecks())).toBe(
    'earlier',
  );
});

test('a pass never held if it misses a bug that it lists, or lists none', async () => {
  const checks = await honestChecks();
  expect(await verify(AFTER, fareTests(SHORT), checks)).toBe('fails');
  expect(await verify(AFTER, fareTests(TRIVIAL), [])).toBe('fails');
  expect(
    await verify(
      AFTER,
      fareTests(TRIVIAL),
      checks.filter(({ kind }) => kind !== 'bug'),
    ),
  ).toBe('fails');
});

test('a pass cannot leave out a bug that the exercise has always had', async () => {
  const { checks } = await judge(BEFORE, fareTests(SHORT));
  const caught = checks.filter(({ passed }) => passed);
  expect(caught.some(({ kind }) => kind === 'bug')).toBe(true);
  expect(await verify(MARKED, fareTests(SHORT), caught)).toBe('fails');
});
