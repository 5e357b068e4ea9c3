import { expect, test } from 'vitest';
import { block, exercise, readBody, readExercises, tag } from './support.ts';

const CODE = block('js file=a.js readonly', 'one\ntwo\nthree');
const bug = (attributes: string) => tag(`Bug name="B" ${attributes}`, block('js file=a.js', 'x'));
const TWO = '\n1. It **adds** `1`.\n2. It stops.\n\n';

test('the items of numbered lists are the promises, and their numbers run on', async () => {
  const task = `${TWO}Then:\n\n3. It starts again.\n   1. Not a promise.\n\n`;
  const [read] = await readExercises(exercise(task, CODE, bug('breaks="1, 3"'), bug('breaks={2}')));
  expect(read!.promises).toMatchObject([
    { number: 1, text: 'It adds `1`.' },
    { number: 2, text: 'It stops.' },
    { number: 3, text: 'It starts again. Not a promise.' },
  ]);
  expect(read!.bugs.map(({ breaks }) => breaks)).toEqual([[1, 3], [2]]);
});

test('an exercise that uses no breaks has no promises, and no mistake', async () => {
  const [read] = await readExercises(exercise(TWO, CODE, bug('')));
  expect(read!.promises).toEqual([]);
});

test.each([
  [TWO, ['breaks="1"'], /^9 No bug breaks promise 2.*<Bug breaks="2">/],
  [TWO, ['breaks="1 2"', ''], /The bug "B" breaks no promise.*promises are 1, 2/],
  [TWO, ['breaks="1, 2, 3"'], /breaks promise 3, which the task does not have/],
  [TWO, ['breaks="first"'], /"breaks" must be a number, or several with commas/],
  ['\n- A bullet.\n\n', ['breaks="1"'], /the task has no numbered list/],
  [`${TWO}Also:\n\n1. Again.\n\n`, ['breaks="1, 2"'], /^13 .*start again here.*Number this item 3/],
])('refuses %j with bugs %j', async (task, bugs, problem) => {
  const { problems } = await readBody(exercise(task, CODE, ...bugs.map(bug)));
  expect(problems).toEqual([expect.stringMatching(problem)]);
});

test('a change, some lines or a whole file can be left free, and none reaches the task', async () => {
  const blocks = [block('diff file=a.js', '-one\n+1'), block('diff file=a.js', ' two\n three')];
  const [read] = await readExercises(exercise(CODE, tag('Free why="W" files="a.js"', ...blocks)));
  expect(read!.free).toEqual([
    { path: 'a.js', lines: [1, 4] },
    { path: 'a.js', text: '1\ntwo\nthree\n' },
    { path: 'a.js', lines: [2, 3] },
  ]);
  expect(read!.task.children).toEqual([]);
});

test('a <Free> must name something that is there', async () => {
  const { problems } = await readBody(
    exercise(CODE, '<Free why="W" />\n', '<Free why="W" files="a.ts" />\n'),
  );
  expect(problems).toEqual([
    expect.stringContaining('<Free> holds no change.'),
    expect.stringContaining('There is no file "a.ts" to leave free. Did you mean "a.js"?'),
  ]);
});
