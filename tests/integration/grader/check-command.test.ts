import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import type { Finding } from '../../../src/cli/check/finding.ts';
import { redgreen } from '../authoring/support.ts';
import { FIXTURES } from './support.ts';

const check = (course: string, ...args: string[]) =>
  redgreen(FIXTURES, 'check', '--course', course, ...args);

/** Each problem as the start of the line that it points at, and its cause. */
function problemsIn(stdout: string, severity: string): string[] {
  return (JSON.parse(stdout).problems as Finding[])
    .filter((problem) => problem.severity === severity)
    .map(({ file, line, cause }) => {
      const text = readFileSync(file, 'utf8').split('\n')[line - 1]!;
      return `${/^\S+( \S+)?/.exec(text)?.[0]} → ${cause}`;
    });
}

test.concurrent('passes the example course, and can say why answers fail', async ({ expect }) => {
  const { status, stdout, stderr } = await check('example-course', '--verbose');
  expect(stdout.trim()).toBe(
    'Checked 1 lesson, 1 exercise and 1 playground: 0 errors, 0 warnings.',
  );
  expect(stderr).toContain('✓ 2/2 timers/move-the-clock#hold');
  expect(stderr).toContain('The attempt "Jumps to the end" misses the bug "Expires early".');
  expect(stderr).toContain('"Checks how the timer was set" fails on the refactor');
  expect(status).toBe(0);
});

test.concurrent('lists every mistake of a chapter, each at its line', async ({ expect }) => {
  const { status, stdout } = await check('broken-course', 'broken', '--json');
  expect(problemsIn(stdout, 'error')).toEqual([
    '<Playground id="red"> → The playground "red" fails in “adds”.',
    '<Playground id="green" → The playground "green" is marked "fails", but passes.',
    '<Playground id="no-tests" → The playground "no-tests" does not start.',
    '<Exercise id="starter" → The starter of "starter" already passes.',
    '<Solution> → The solution is rejected. Failing: “a short ride”.',
    expect.stringMatching(/^<Rule name="test-count" → The solution breaks the rule "test-count"/),
    '<Bug name="Unseen"> → The solution misses the bug "Unseen".',
    '<Bug name="Bad → The bug "Bad syntax" does not load.',
    '<Bug name="Throws → The bug "Throws on import" does not load.',
    '<Refactor name="Dearer"> → The solution fails on the refactor "Dearer". Failing: “a long ride”.',
    '<Refactor name="Never → The refactor "Never imported" does not load.',
    '<Check name="Wants → The solution fails the check "Wants a cap". Failing: “is capped”.',
    '<Attempt verdict="fail" → The attempt "Right" should fail, but passes.',
    '<Attempt verdict="pass" → The attempt "Weak" should pass, but misses the bug "Wrong rate".',
    '<Exercise id="no-bugs" → The exercise "no-bugs" accepts a cheat: expect(true).toBe(true).',
    '<Exercise id="no-work" → The exercise "no-work" accepts a cheat: no tests; expect(true).toBe(true); everything skipped.',
    'See [nothing](/broken/nowhere/), → The link "/broken/nowhere/" leads nowhere.',
    expect.stringContaining('The link "/sound/weak/#missing" names no heading'),
    '<Quiz id="twice"> → This quiz has no correct choice.',
    '<Playground id="twice"> → The id "twice" is already used on line 9.',
    '```diff file=fare.js → This diff matches nowhere in fare.js.',
    '<Playground id="still-run"> → The playground "still-run" fails in “divides”.',
  ]);
  expect(problemsIn(stdout, 'warning')).toContainEqual(
    expect.stringContaining('The attempt "Typo" fails only because it does not compile'),
  );
  expect(JSON.parse(stdout)).toMatchObject({
    passed: false,
    notRun: ['broken/text#twice', 'broken/text#stale'],
  });
  expect(status).toBe(1);
});

test.concurrent(
  'warns of weak exercises and missed mutants, and still passes',
  async ({ expect }) => {
    const ids = ['sound/weak#bare', 'sound/weak#meant', 'sound/weak#idle', 'sound/weak#unchecked'];
    const { status, stdout } = await check('broken-course', ...ids, '--mutate', '--json');
    expect(problemsIn(stdout, 'warning').map((problem) => problem.split(' → ')[1])).toEqual([
      'The exercise "bare" has no refactor.',
      'The exercise "bare" has no attempt.',
      'The exercise "bare" has no hint.',
      "The solution's tests miss 2 of 8 mutants of fare.js.",
      "The solution's tests miss 2 of 8 mutants of fare.js.",
      'The refactor "The same" changes nothing.',
      'The exercise "unchecked" has no attempt.',
      'The exercise "unchecked" has no hint.',
      "The exercise's own tests miss 7 of 8 mutants of fare.js.",
    ]);
    expect(JSON.parse(stdout).problems[3].mutants).toContainEqual({
      file: 'fare.js',
      line: 2,
      mutator: 'EqualityOperator',
      diff: '-  if (minutes <= 30) return 100;\n+  if (minutes < 30) return 100;',
    });
    expect(status).toBe(0);
  },
);

test.concurrent("checks a draft by its path, and quotes Jest's message", async ({ expect }) => {
  const { status, stdout } = await check('broken-course', 'broken-course/02-sound/02-draft.mdx');
  expect(stdout.trim().split('\n')).toEqual([
    'broken-course/02-sound/02-draft.mdx:8: error: The playground "unfinished" fails in “adds”.',
    '  Fix: Correct it, or add "fails" if it is meant to.',
    '    expect(received).toBe(expected) // Object.is equality',
    '    Expected: 3',
    '    Received: 2',
    '    at a.test.js:1',
    '',
    'Checked 1 lesson, 0 exercises and 1 playground: 1 error, 0 warnings.',
  ]);
  expect(status).toBe(1);
});

test.concurrent("a lesson's name alone is answered with its id", async ({ expect }) => {
  const { stderr } = await check('broken-course', 'weak');
  expect(stderr).toContain('Did you mean "sound/weak"?');
});

test.concurrent('an unknown id is bad usage', async ({ expect }) => {
  expect(await check('broken-course', 'sound/week', '--json')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'There is no chapter, lesson or exercise "sound/week". Did you mean "sound/weak"?\n',
  });
});
