import { expect, test } from 'vitest';
import { exportProject } from '../../../src/runner/project/export-project.ts';
import { folderOf } from '../../unit/course/support.ts';
import { redgreen } from '../authoring/support.ts';
import { FARE, fareTests, FIXTURES, LONG, SHORT } from './support.ts';

const RIGHT = fareTests(SHORT, LONG)['fare.test.js']!;
const grade = (...args: string[]) =>
  redgreen(FIXTURES, 'grade', '--course', 'grading-course', ...args);

test('gives one line of JSON for each folder, in order, however it was saved', async () => {
  const folders = {
    right: [true, { 'fare.test.js': RIGHT }],
    weak: [false, fareTests(SHORT)],
    empty: [false, {}],
    windows: [true, { 'fare.test.js': `\uFEFF${RIGHT.replaceAll('\n', '\r\n')}` }],
    utf16: [true, { 'fare.test.js': Buffer.from(`\uFEFF${RIGHT}`, 'utf16le') }],
    renamed: [true, { 'my fare.spec.js': RIGHT }],
    exported: [
      true,
      exportProject({ name: 'a', files: { 'fare.js': FARE, 'fare.test.js': RIGHT } }),
    ],
    cluttered: [
      true,
      {
        'fare.test.js': RIGHT,
        'fare.test.js~': 'half an edit',
        '.DS_Store': Buffer.from([0, 0, 0, 1, 0xff]),
        '._fare.test.js': Buffer.from([0, 5, 0x16, 7, 0, 2]),
        'photo.png': Buffer.alloc(3_000_000, 0x89),
        'notes.md': 'To do',
        '.git/HEAD': 'ref: refs/heads/main',
        'node_modules/left-pad/index.test.js': "throw new Error('not ours');",
      },
    ],
    huge: [false, { 'fare.test.js': `${RIGHT}\n//${'x'.repeat(20_000_000)}` }],
    last: [true, { 'fare.test.js': RIGHT }],
  } as const;
  const paths = Object.values(folders).map(([, tree]) => folderOf(tree));
  const { status, stdout } = await grade('rides/shapes#tests', ...paths, '--json');

  const verdicts = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const names = Object.keys(folders);
  expect(verdicts.map(({ passed }, index) => [names[index], passed])).toEqual(
    Object.entries(folders).map(([name, [passed]]) => [name, passed]),
  );
  expect(verdicts[1].checks).toMatchObject([
    { kind: 'tests', name: 'Your tests', passed: true, message: 'Your tests pass.' },
    { kind: 'bug', name: 'Short rides are free', passed: true },
    { kind: 'bug', name: 'Wrong rate', passed: false },
    { kind: 'refactor', name: 'One formula', passed: true },
    { kind: 'rule', name: 'asserts', passed: true },
    { kind: 'rule', name: 'no-skips', passed: true },
  ]);
  expect(stdout).not.toContain('\\u001b');
  expect(status).toBe(1);
});

test("prints a verdict for people, in which a test's name cannot drive the terminal", async () => {
  const folder = folderOf(fareTests(SHORT.replace('a short', '\\x1b[2J\\x07a short'), LONG));
  const { status, stdout } = await grade('rides/shapes#tests', folder);
  expect(stdout.trimEnd().split('\n')).toEqual([
    `✓ ${folder}: passed. Caught 2 of 2 bugs · Survived 1 of 1 refactor`,
    '  ✓ Your tests',
    '  ✓ Bug: Short rides are free. Caught by “a short ride”.',
    '  ✓ Bug: Wrong rate. Caught by “a long ride”.',
    '  ✓ Refactor: One formula',
    '  ✓ Rule: Every test asserts something',
    '  ✓ Rule: No test is skipped',
  ]);
  expect(status).toBe(0);
});

test.concurrent.for([
  [['rides/shapes#tests', 'nowhere'], 'There is no folder nowhere.'],
  [['rides/shapes#test', '.'], 'Did you mean "rides/shapes#tests"?'],
  [['rides/shapes', '.'], 'has several exercises'],
  [['rides/shapes#tests'], "missing required argument 'dir'"],
] as const)('%j is bad usage', async ([args, message], { expect }) => {
  const outcome = await grade(...args, '--json');
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
