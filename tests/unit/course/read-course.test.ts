import { toString } from 'mdast-util-to-string';
import { describe, expect, test } from 'vitest';
import { readCourse } from '../../../src/course/read-course.ts';
import {
  block,
  CHAPTER,
  exercise,
  FRONT,
  read,
  readBody,
  readExercises,
  SOLUTION,
  tag,
} from './support.ts';

describe('the example course', async () => {
  const { course, problems } = await readCourse('tests/fixtures/example-course');
  const lesson = course.chapters[0]!.lessons[0]!;
  const hold = lesson.exercises[0]!;

  test('is read with no problem', () => {
    expect(problems).toEqual([]);
    expect(lesson).toMatchObject({
      id: 'timers/move-the-clock',
      url: '/timers/move-the-clock/',
      minutes: 10,
    });
    expect(hold.id).toBe('timers/move-the-clock#hold');
    expect(hold.rules.map((rule) => rule.name)).toEqual(['asserts', 'no-skips', 'no-real-waiting']);
    expect(hold.attempts.map((attempt) => attempt.verdict)).toEqual(['fail', 'fail', 'pass']);
    expect(lesson.quizzes[0]!.choices.map((choice) => choice.correct)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('has whole files for its bugs', () => {
    expect(hold.bugs[1]!.files).toEqual({
      'hold.js': hold.files[0]!.text.replace('15 * 60_000', '15 * 60_000 + 5_000'),
    });
  });

  test('keeps hidden material out of the body and the task', () => {
    expect(JSON.stringify([lesson.body, hold.task])).not.toMatch(
      /5_000|minutesLeft|expires only once|Jumps to the end|one millisecond short|just as happily/,
    );
  });
});

test('numbers order chapters and lessons, and are no part of an id', async () => {
  const { lessons } = await read({
    '01-a/10-ten.mdx': FRONT,
    '01-a/2-two.mdx': FRONT,
    '01-a/03-404-pages.mdx': FRONT,
    '01-a/extra.mdx': FRONT,
    '0-z/chapter.yaml': CHAPTER,
    '0-z/1-first.mdx': FRONT,
    '_shared/1-no.mdx': 'not a lesson',
    'images/logo.svg': '<svg/>',
  });
  expect(lessons.map(({ id }) => id)).toEqual([
    'z/first',
    'a/two',
    'a/404-pages',
    'a/ten',
    'a/extra',
  ]);
});

test('drafts are left out unless asked for', async () => {
  const tree = { '01-a/01-b.mdx': FRONT, '01-a/02-c.mdx': FRONT.replace('5', '5\ndraft: true') };
  expect((await read(tree)).lessons).toHaveLength(1);
  expect((await read(tree, { drafts: true })).lessons).toHaveLength(2);
});

test('an opening page and a cheat sheet are not lessons', async () => {
  const { course, problems } = await read({
    '01-a/01-b.mdx': FRONT,
    '01-a/_intro.mdx': 'Welcome',
    '01-a/_recap.md': '---\ntitle: Recap\n---\nSummary',
  });
  const { intro, recap, lessons } = course.chapters[0]!;
  expect([problems, toString(intro!.body), toString(recap!.body), lessons.length]).toEqual([
    [],
    'Welcome',
    'Summary',
    1,
  ]);
});

test('components on one line, on their own lines or run into a list are read alike', async () => {
  const [read] = await readExercises(
    exercise(
      '1. Task\n<Hint>One `x`</Hint> <Hint>Two\nlines</Hint>\n\n',
      tag('Hint', 'Three\n'),
      '\n',
    ),
  );
  expect(read!.hints.map((hint) => toString(hint))).toEqual(['One x', 'Two\nlines', 'Three']);
  expect(read!.hints[0]!.children[0]!.type).toBe('paragraph');
  expect(toString(read!.task).trim()).toBe('Task');
});

test('comments vanish, and literals in braces are values', async () => {
  const { lesson, problems } = await readBody(
    `a{/* secret */}{'{'}b\n\n${exercise('<Rule name="test-count" min={2} max="3" hint={`H`} />\n<Rule name="asserts" off />\n')}`,
  );
  expect(problems).toEqual([]);
  expect(toString(lesson.body)).toBe('a{b');
  expect(lesson.exercises[0]!.rules).toMatchObject([
    { name: 'no-skips' },
    { name: 'test-count', options: { min: 2, max: 3, hint: 'H' } },
  ]);
});

test('src= takes the text from a file, and a plain block stays in the task', async () => {
  const [read] = await readExercises(
    exercise(block('js', 'shown'), block('js file="./my lib.js" hidden src=../_shared/lib.js')),
    { '_shared/lib.js': '\uFEFFone\r\ntwo\r\n' },
  );
  expect(read!.files[0]).toEqual({
    path: 'my lib.js',
    text: 'one\ntwo\n',
    readonly: false,
    hidden: true,
    role: 'code',
  });
  expect(toString(read!.task)).toBe('shown');
});

test('bugs edit the reference code; the solution and attempts edit the starter', async () => {
  const [read] = await readExercises(
    tag(
      'Exercise id="e" title="E"',
      block('js file=a.js', 'wrong\nrest'),
      tag(
        'Bug name="B"',
        block('diff file=a.js', '-right\n+bug'),
        block('diff file=a.js', '-rest\n+more'),
      ),
      tag('Solution', block('diff file=a.js', '-wrong\n+right'), block('js file=a.test.js', 't')),
      tag('Attempt name="A" verdict="fail"', block('diff file=a.js', '-wrong\n+tried')),
    ),
  );
  expect(read!.solution.code).toEqual({ 'a.js': 'right\nrest\n' });
  expect(read!.bugs[0]!.files).toEqual({ 'a.js': 'bug\nmore\n' });
  expect(read!.attempts[0]!.files).toEqual({ 'a.js': 'tried\nrest\n' });
});

describe('a later stage', () => {
  const stages = (goal: string) =>
    tag(
      `Exercise id="one" title="1" environment="jsdom" goal="${goal}"`,
      block('js file=a.js', 'old'),
      block('js file=a.test.js', 'starter'),
      tag('Solution', block('js file=a.js', 'new'), block('js file=a.test.js', 'solved')),
    ) +
    tag(
      'Exercise id="two" title="2" continues="one"',
      block('js file=b.js readonly', 'b'),
      SOLUTION,
    );

  test('starts from the earlier solution and its own blocks', async () => {
    const [, two] = await readExercises(stages('green'));
    expect(two).toMatchObject({ continues: 'a/b#one', environment: 'jsdom' });
    expect(two!.files.map(({ text }) => text)).toEqual(['new\n', 'solved\n', 'b\n']);
  });

  test('still has the code to fix after a red stage', async () => {
    const [, two] = await readExercises(stages('red'));
    expect(two!.files.map(({ text }) => text)).toEqual(['old\n', 'solved\n', 'b\n']);
  });
});
