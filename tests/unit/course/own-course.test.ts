import { toString } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { block, CHAPTER, COURSE, exercise, folderOf, FRONT, read, type Tree } from './support.ts';

const strings = { 'site.next': 'Next', 'site.done': '{done} done', 'workbench.run': 'Run' };

function readOwn(settings: string, tree: Tree = {}) {
  const bundled = folderOf({
    'course.yaml': COURSE,
    '_shared/lib.js': 'shared',
    '01-basics/chapter.yaml': `${CHAPTER}part: Foundations`,
    '01-basics/01-start.mdx': FRONT,
    '02-timers/chapter.yaml': CHAPTER,
    '02-timers/01-fake.mdx': `${FRONT}See [the *start*](/basics/start/).\n\n${exercise(block('js file=l.js src=../_shared/lib.js'))}`,
    '02-timers/02-dates.mdx': FRONT,
  });
  const own = { '01-a/01-b.mdx': FRONT, '01-a/02-c.mdx': FRONT };
  return read({ 'course.yaml': COURSE + settings, ...own, ...tree }, { bundled, strings });
}

test.each([
  [
    '[redgreen:timers, a, redgreen:basics]',
    'timers: timers/fake timers/dates; a: a/b a/c; basics: basics/start',
  ],
  ['[redgreen:basics]', 'basics: basics/start; a: a/b a/c'],
  ['\n- redgreen: basics', 'basics: basics/start; a: a/b a/c'],
  ['[redgreen:timers/dates, a]', 'timers: timers/dates; a: a/b a/c'],
  [
    '\n- chapter: redgreen:timers\n  lessons: [dates, a/c, fake]',
    'timers: timers/dates a/c timers/fake; a: a/b',
  ],
  [
    '\n- chapter: a\n  lessons: [c, redgreen:timers/fake]\n- redgreen:timers',
    'a: a/c timers/fake a/b; timers: timers/dates',
  ],
])('chapters: %j', async (outline, expected) => {
  const { course, problems } = await readOwn(`chapters: ${outline}`);
  const shape = course.chapters.map(
    ({ id, lessons }) => `${id}: ${lessons.map((l) => l.id).join(' ')}`,
  );
  expect({ problems, shape: shape.join('; ') }).toEqual({ problems: [], shape: expected });
});

test('a borrowed lesson keeps its files, and a link to what was left out becomes text', async () => {
  const { lessons } = await readOwn('chapters: [redgreen:timers]');
  expect(lessons[0]!.borrowed).toBe(true);
  expect(lessons[0]!.exercises[0]!.files[0]!.text).toBe('shared');
  expect(toString(lessons[0]!.body)).toBe('See the start.');
  expect(JSON.stringify(lessons[0]!.body)).not.toContain('"link"');

  const whole = await readOwn('chapters: [redgreen:timers, redgreen:basics]');
  expect(JSON.stringify(whole.lessons[0]!.body)).toContain('"url":"/basics/start/"');
});

test.each([
  [
    '\n- a\n- redgreen:timer',
    '5 There is no chapter "redgreen:timer". Did you mean "redgreen:timers"?',
  ],
  ['[timers]', '3 There is no chapter "timers". Did you mean "redgreen:timers"?'],
  [
    '\n- chapter: redgreen:timers\n  lessons:\n  - date',
    '6 There is no lesson "redgreen:timers/date". Did you mean "redgreen:timers/dates"?',
  ],
  ['\n- chapter: a/b\n  part: One', '4 "a/b" is a lesson, not a chapter. Name it under "lessons".'],
  ['[a, a]', '3 "a" is listed twice. Remove one.'],
  [
    '\n- chapter: a\n  lesson: [b]',
    '4 An item of "chapters" has no field "lesson". Did you mean "lessons"?',
  ],
])('chapters: %j is a mistake', async (outline, problem) => {
  expect((await readOwn(`chapters: ${outline}`)).problems).toEqual([`course.yaml:${problem}`]);
});

test('a chapter of its own may not share an id with one that it borrows', async () => {
  const { problems } = await readOwn('chapters: [redgreen:timers]', {
    '02-timers/chapter.yaml': CHAPTER,
  });
  expect(problems).toEqual([
    '02-timers/chapter.yaml:1 The id "timers" is already used by a bundled chapter. Rename this folder.',
  ]);
});

test('sets its look, its words and its packages', async () => {
  const { course, problems } = await readOwn(
    'lang: pt-BR\nlogo: logo.svg\naccent: "#0a7d55"\nstrings: pt.yaml\npackages: [zod]',
    {
      'logo.svg': '<svg/>',
      'pt.yaml': 'site.next: Próximo\nworkbench:\n  run: Executar',
      '01-a/01-b.mdx': FRONT + exercise(block('js file=c.js', "import 'zod';")),
    },
  );
  expect(problems).toEqual([]);
  expect(course).toMatchObject({
    lang: 'pt-BR',
    logo: `${course.directory}/logo.svg`,
    accent: '#0a7d55',
    strings: { 'site.next': 'Próximo', 'workbench.run': 'Executar' },
    packages: ['zod'],
  });
});

test('gives a borrowed chapter its own title and part', async () => {
  const { course } = await readOwn(
    'chapters:\n- chapter: redgreen:timers\n  title: Time\n  part: Week 1\n- redgreen:basics',
  );
  expect(course.chapters[0]).toMatchObject({
    id: 'timers',
    title: 'Time',
    summary: 'S',
    part: 'Week 1',
  });
  expect(course.chapters[0]!.lessons).toHaveLength(2);
  expect(course.chapters[1]).toMatchObject({ id: 'basics', part: undefined });
});

test.each([
  [
    'site:\n  next: a\n  nxet: b',
    '3 The interface has no text "site.nxet". Did you mean "site.next"?',
  ],
  [
    'colour: a',
    '1 The interface has no text "colour". Remove it. "redgreen strings" lists the keys.',
  ],
  ['site.done: Já {feito}', '1 "site.done" has no value for {feito}. Use one of: {done}.'],
  [
    'site.done: {done}',
    '1 "site.done" must be text. Put text that starts with "{" or "[" in quotes.',
  ],
])('the translation %j is a mistake', async (text, problem) => {
  const { problems } = await readOwn('strings: pt.yaml', { 'pt.yaml': text });
  expect(problems).toEqual([`pt.yaml:${problem}`]);
});
