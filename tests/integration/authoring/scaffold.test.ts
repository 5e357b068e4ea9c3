import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CHAPTER, COURSE, folderOf, FRONT } from '../../unit/course/support.ts';
import { redgreen } from './support.ts';

const SMALL = {
  'lessons/course.yaml': COURSE,
  'lessons/09-a/chapter.yaml': CHAPTER,
  'lessons/09-a/09-b.mdx': FRONT,
};
const filesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();

test('init and new write a course that list reads, titles as typed', async () => {
  const folder = folderOf();
  await redgreen(folder, 'init', '--title', 'Acme: #1');
  const added = await redgreen(folder, 'new', 'Café Rules/Rounding', '--title', '1.10');
  expect(added.stdout).toContain('Created lessons/02-cafe-rules/01-rounding.mdx');

  const { lessons } = JSON.parse((await redgreen(folder, 'list', '--json')).stdout);
  expect(lessons).toHaveLength(2);
  expect(lessons[1]).toEqual({
    id: 'cafe-rules/rounding',
    title: '1.10',
    url: '/cafe-rules/rounding/',
    exercises: [
      { id: 'cafe-rules/rounding#free-delivery', promises: 2, bugs: 3, refactors: 1, checks: 0 },
    ],
  });
  expect(parse(readFileSync(path.join(folder, 'lessons/course.yaml'), 'utf8')).title).toBe(
    'Acme: #1',
  );
});

test('new numbers a lesson after the last of its chapter', async () => {
  const { stdout } = await redgreen(folderOf(SMALL), 'new', 'a/c');
  expect(stdout).toContain('Created lessons/09-a/10-c.mdx');
});

test.each([
  ['init', 1, 'lessons is already a course. Add to it with: redgreen new CHAPTER/LESSON'],
  [
    'init lessons/course.yaml',
    1,
    'lessons/course.yaml is a file, so nothing was written. Choose another folder.',
  ],
  ['new a/b', 1, '"a/b" is used by lessons/09-a/09-b.mdx. Choose another id.'],
  ['new ../../x', 2, `"../../x" is not a lesson's id. Write it as in timers/advancing-time`],
  ['list --course nowhere', 2, 'There is no folder nowhere. Point --course at a lessons folder.'],
  ['export a/bb#e out', 2, 'There is no exercise "a/bb#e". Did you mean "a/b#e"?'],
  ['export a/b out', 2, 'There is no exercise "a/b". See "redgreen list" for the ids.'],
])('refuses "%s" and writes nothing', async (command, status, message) => {
  const folder = folderOf(SMALL);
  const before = filesIn(folder);
  expect(await redgreen(folder, ...command.split(' '))).toEqual({
    status,
    stdout: '',
    stderr: `${message}\n`,
  });
  expect(filesIn(folder)).toEqual(before);
});

test('new never falls back on the bundled course', async () => {
  expect(await redgreen(folderOf(), 'new', 'a/b')).toMatchObject({
    status: 2,
    stderr: 'There is no course here. Create one with "redgreen init", or give --course.\n',
  });
});

test('list --json keeps mistakes off standard output', async () => {
  const folder = folderOf({ ...SMALL, 'lessons/09-a/09-b.mdx': `${FRONT}<Asid>x</Asid>` });
  expect(await redgreen(folder, 'list', '--json')).toEqual({
    status: 1,
    stdout: '',
    stderr: `lessons/09-a/09-b.mdx:6: error: There is no component <Asid>.\n  Fix: Did you mean <Aside>?\nThe course has 1 error.\n`,
  });
});

test('strings prints a file that a course can use as it is, and what is left to translate', async () => {
  const folder = folderOf(SMALL);
  const { stdout } = await redgreen(folder, 'strings');
  expect(parse(stdout)).toMatchObject({ 'site.copy': 'Copy', 'grader.summary.passed': 'Passed' });

  writeFileSync(path.join(folder, 'lessons/en.yaml'), stdout.replace('site.copy: Copy\n', ''));
  appendFileSync(path.join(folder, 'lessons/course.yaml'), 'strings: en.yaml');
  expect(await redgreen(folder, 'strings', '--missing')).toEqual({
    status: 0,
    stdout: 'site.copy: Copy\n',
    stderr: '',
  });
});
