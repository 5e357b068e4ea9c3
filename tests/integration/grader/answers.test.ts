import { describe, expect, test } from 'vitest';
import { grade, GradingInterrupted, summarise } from '../../../src/grader/grade.ts';
import { buildGrid } from '../../../src/grader/grid.ts';
import type { Files, Run, RunRequest } from '../../../src/runner/types.ts';
import {
  complaints,
  FARE,
  fareTests,
  LONG,
  SHORT,
  specOf,
  TRIVIAL,
  withGrader,
} from './support.ts';

const { judge, run } = withGrader();
const RIGHT = fareTests(SHORT, LONG);

describe('a right answer passes', () => {
  test.concurrent.for<[string, string, Files]>([
    [
      'as a table',
      'tests',
      fareTests("it.each([[9, 100], [40, 250]])('%i', (n, c) => expect(fare(n)).toBe(c));"),
    ],
    [
      'in CommonJS, with a helper',
      'tests',
      {
        'fare.test.js': `const fare = require('./helpers/quote'); ${SHORT} ${LONG}`,
        'helpers/quote.js': "module.exports = require('../fare').fare;",
      },
    ],
    [
      'over two files, one of them TypeScript',
      'tests',
      {
        ...fareTests(SHORT),
        '__tests__/long.ts': `import { fare } from '../fare'; type Cents = number; ${LONG}`,
      },
    ],
    [
      'with a new snapshot',
      'tests',
      fareTests("test('s', () => expect([9, 40].map((n) => fare(n))).toMatchSnapshot());"),
    ],
    [
      'with titles that hold results',
      'tests',
      fareTests(SHORT, 'test(`${fare(32)}`, () => expect(fare(32)).toBe(130));'),
    ],
    ['with console output', 'tests', fareTests("console.error('hello');", SHORT, LONG)],
    [
      'with a coverage threshold that it misses',
      'tests',
      {
        ...RIGHT,
        'jest.config.js':
          'module.exports = { collectCoverage: true, coverageThreshold: { global: { lines: -0.1 }, "./none.js": { lines: 1 } } };',
      },
    ],
    ['with code and no tests', 'code', { 'fare.js': FARE }],
    ['with code and an empty test file', 'code', { 'fare.js': FARE, 'fare.test.js': '' }],
    ['with code in two files', 'code', { 'fare.js': "export * from './rates';", 'rates.js': FARE }],
    ['for given tests', 'given', { 'fare.js': FARE }],
    ['with a fix and its test', 'fix', { 'fare.js': FARE, ...RIGHT }],
    ['with a test that is red for now', 'red', RIGHT],
  ])('%s', async ([, exercise, files], { expect }) => {
    const verdict = await judge(specOf(exercise), files);
    expect(complaints(verdict)).toEqual([]);
    expect(verdict.passed).toBe(true);
  });
});

describe('an honest answer that falls short is told why', () => {
  test.concurrent.for<[string, string, Files, string[]]>([
    [
      'a missed bug',
      'tests',
      fareTests(LONG),
      ['Short rides are free: A quick trip costs nothing.'],
    ],
    [
      'a missed bug that has no hint',
      'tests',
      fareTests(SHORT),
      [
        'Wrong rate: Your tests still pass with this bug. Which promise in the task has no test yet?',
      ],
    ],
    [
      'a test of how the code is written',
      'tests',
      fareTests(SHORT, LONG, "test('is a function', () => expect(fare.prototype).toBeDefined());"),
      ['One formula: Failing: “is a function”. Riders pay the same.'],
    ],
    [
      'a wrong expectation',
      'tests',
      fareTests(SHORT.replace('100', '99')),
      ['Your tests: Failing: “a short ride”. Press Run, and get to green before you check.'],
    ],
    [
      'a syntax error',
      'tests',
      fareTests("test('a', () => {"),
      ['Your tests: `fare.test.js` failed to run. Press Run, and get to green before you check.'],
    ],
    [
      'a snapshot of chance',
      'tests',
      fareTests("test('s', () => expect(require('crypto').randomUUID()).toMatchSnapshot());"),
      [expect.stringContaining('A snapshot changes from one run to the next.')],
    ],
    [
      'unfinished code',
      'code',
      {},
      ['Long rides: Failing: “a long ride”. Minutes past the thirtieth cost 15 each.'],
    ],
    [
      'code that does not compile',
      'code',
      { 'fare.js': 'export const = 1;' },
      [expect.stringContaining('This check could not run against your code.')],
    ],
    [
      'a test that pins the bug',
      'fix',
      fareTests(LONG.replace('130', '202')),
      [
        expect.stringContaining('On a correct version of the code'),
        expect.stringMatching(/^The fix/),
      ],
    ],
    ['a fix with no test', 'fix', { 'fare.js': FARE }, [expect.stringMatching(/^The original/)]],
    [
      'a fix before its test',
      'red',
      { 'fare.js': FARE, ...RIGHT },
      [expect.stringContaining('needs one that fails')],
    ],
    [
      'code broken to get red',
      'red',
      { 'fare.js': 'export const fare = () => 0;' },
      [expect.stringContaining('only because of your changes')],
    ],
  ])('%s', async ([, exercise, files, expected], { expect }) => {
    const verdict = await judge(specOf(exercise), files);
    expect(complaints(verdict)).toEqual(expected);
    expect(verdict.passed).toBe(false);
  });
});

test('a verdict names the test that caught each bug, and sums itself up', async () => {
  const verdict = await judge(specOf('tests'), fareTests(SHORT));
  expect(summarise(verdict)).toBe('Caught 1 of 2 bugs · Survived 1 of 1 refactor');
  expect(verdict.checks[1]).toMatchObject({ message: 'Caught by “a short ride”.', passed: true });
});

test("a failed check shows Jest's comparison, and nothing of its own source", async () => {
  const verdict = JSON.stringify(await judge(specOf('code'), {}));
  expect(verdict).toMatch(/Expected.*130.*Received.*100/);
  expect(verdict).not.toMatch(/hiddenMinutes|fare\.check/);
});

test('a check that fails in afterAll does not say that it could not run', async () => {
  const files = { 'a.test.js': `${TRIVIAL} afterAll(() => expect(1).toBe(0));` };
  const checks = [{ name: 'Tidy', hint: 'Close it.', files }];
  expect(complaints(await judge({ ...specOf('code'), checks }, {}))).toEqual([
    'Tidy: Your code failed this check after its tests had run. Close it.',
  ]);
});

test('a verdict makes one run for the tests and one for each variant, and bugs bail', async () => {
  const requests: RunRequest[] = [];
  await grade(specOf('tests'), RIGHT, (request) => (requests.push(request), run(request)));
  expect(requests.map(({ bail }) => bail ?? false)).toEqual([false, true, true, false]);
});

test('a cancelled check gives no verdict, rather than bugs that seem caught', async () => {
  const cancelling = new AbortController();
  const cancelAtBugs: Run = (request, signal) => {
    if (request.bail) cancelling.abort();
    return run(request, signal);
  };
  const grading = grade(specOf('tests'), RIGHT, cancelAtBugs, { signal: cancelling.signal });
  await expect(grading).rejects.toBeInstanceOf(GradingInterrupted);
});

test("the author's grid has a row for each answer and a cell for each check", async () => {
  const attempt = { name: 'Short only', verdict: 'pass' as const, files: fareTests(SHORT) };
  const { columns, rows } = await buildGrid(specOf('tests'), [attempt], run);
  expect(rows.map(({ name, asExpected }) => [name, asExpected])).toEqual([
    ['Solution', true],
    ['Short only', false],
  ]);
  const failed = columns.filter((_, index) => !rows[1]!.verdict.checks[index]!.passed);
  expect(failed).toEqual([{ kind: 'bug', name: 'Wrong rate' }]);
});
