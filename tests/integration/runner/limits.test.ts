import { describe, expect, test } from 'vitest';
import { outcomes, PASSING, testsOf, useRunner } from './support.ts';

const run = useRunner();
const inTest = (body: string) => `describe('a', () => test('b', async () => { ${body} }, 1e6));`;

describe('a run that cannot finish is stopped, and the next one works', () => {
  test.for([
    ['an endless loop', 'for (;;);', 'time', 'a loop'],
    ['an endless promise chain', 'for (;;) await null;', 'time', 'a chain of promises'],
    [
      'endless ticks',
      'const again = () => process.nextTick(again); again(); await new Promise(() => {});',
      'time',
      'never ends',
    ],
    ['a flood of lines', "for (;;) console.log('x');", 'output', '10,000 messages'],
    [
      'a flood of text',
      "for (;;) process.stdout.write('x'.repeat(1e5));",
      'output',
      '1,000,000 characters',
    ],
    ['process.exit', 'process.exit(3);', 'exit', 'process.exit called with "3"'],
  ])('%s', async ([, body, reason, words]) => {
    const { stopped, success } = await run(inTest(body!));
    expect({ success, ...stopped }).toEqual({
      success: false,
      reason,
      message: expect.stringContaining(words!),
      file: 'a.test.js',
      test: 'a b',
    });
    expect(outcomes(await run(PASSING))).toEqual(['passed']);
  });

  test('runaway allocation', async () => {
    const { stopped } = await run(
      inTest('const all = []; for (;;) all.push(new Array(1e6).fill(0.5));'),
    );
    // Whichever limit it meets first.
    expect(stopped?.message).toMatch(/grows without end/);
    expect(outcomes(await run(PASSING))).toEqual(['passed']);
  });

  test('cancelling', async () => {
    const controller = new AbortController();
    const running = run(inTest('for (;;);'), {}, controller.signal);
    expect(outcomes(await run(PASSING))).toEqual(['passed']);
    controller.abort();
    expect((await running).stopped?.reason).toBe('cancelled');
    expect(outcomes(await run(PASSING))).toEqual(['passed']);
  });
});

test('endless recursion fails its test alone', async () => {
  const result = await run(`test('a', () => { const f = () => f(); f(); }); ${PASSING}`);
  expect(outcomes(result)).toEqual([expect.stringContaining('Maximum call stack'), 'passed']);
});

test('files that finished before a stop are kept', async () => {
  const result = await run({ 'a.test.js': PASSING, 'b.test.js': 'process.exit(0);' });
  expect(result.files.map(({ file }) => file)).toEqual(['a.test.js']);
  expect(result.stopped?.file).toBe('b.test.js');
});

test('a huge message is cut, and keeps its place', async () => {
  const [failed] = testsOf(await run(inTest("throw new Error('x'.repeat(5e6));")));
  expect(failed!.failureMessages[0]!.length).toBeLessThan(101_000);
  expect(failed!.failures[0]!.frames[0]).toMatchObject({ file: 'a.test.js', line: 1 });
});

const many = (count: number, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.txt`, text]));

test.for([
  ['201 files, and the limit is 200', many(201, '')],
  ['0.txt has 500,001 characters', many(1, 'x'.repeat(500_001))],
  ['the limit is 2,000,000', many(5, 'x'.repeat(400_001))],
  ['not a path inside the project', { '../a.test.js': PASSING }],
] as const)('input is refused: %s', async ([words, files]) => {
  expect((await run(files)).stopped).toEqual({
    reason: 'input',
    message: expect.stringContaining(words),
  });
});

test('too many tests are refused before any runs', async () => {
  const { stopped } = await run("for (let n = 0; n <= 10000; n++) test('a', () => {});");
  expect(stopped?.message).toContain('more than 10,000 tests');
});
