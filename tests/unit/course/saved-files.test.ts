import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHAPTER, COURSE, FRONT, read, type Tree } from './support.ts';

const LESSON = readFileSync(
  'tests/fixtures/example-course/01-timers/01-move-the-clock.mdx',
  'utf8',
);
const PLAIN = {
  'course.yaml': COURSE,
  '01-a/chapter.yaml': CHAPTER,
  '01-a/01-cafe-clock.mdx': LESSON,
};

async function meaningOf(tree: Tree) {
  const { course, problems } = await read({
    'course.yaml': undefined,
    '01-a/chapter.yaml': undefined,
    ...tree,
  });
  const incidental = ['directory', 'origin', 'position', 'lang'];
  const json = JSON.stringify(course, (key, value) =>
    incidental.includes(key) ? undefined : value,
  );
  return { problems, course: JSON.parse(json) };
}

const saved = (save: (text: string) => string | Buffer): Tree =>
  Object.fromEntries(Object.entries(PLAIN).map(([name, text]) => [name, save(text)]));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each<[string, Tree]>([
  ['a byte-order mark', saved((text) => `\uFEFF${text}`)],
  ['CRLF', saved((text) => text.replaceAll('\n', '\r\n'))],
  ['CR', saved((text) => text.replaceAll('\n', '\r'))],
  ['UTF-16', saved((text) => utf16(`\uFEFF${text}`))],
  ['big-endian UTF-16', saved((text) => utf16(`\uFEFF${text}`).swap16())],
  ['UTF-16 with no mark', saved(utf16)],
  ['a blank first line and no last line end', saved((text) => `\n${text.trimEnd()}`)],
  [
    'no-break spaces after colons',
    saved((text) => text.replace(/^(title|summary): /gm, '$1:\u00a0')),
  ],
  ['~~~ fences', saved((text) => text.replaceAll('```', '~~~'))],
  ['javascript for js', saved((text) => text.replaceAll('```js', '```javascript'))],
  ['fences with no language', saved((text) => text.replaceAll('```js ', '```'))],
  [
    'indented fences',
    saved((text) => text.replace(/^```\w[^]*?^```$/gm, (code) => code.replace(/^/gm, '    '))),
  ],
  [
    'an indented exercise',
    saved((text) =>
      text.replace(/(?<=<Exercise.*\n)[^]*(?=\n<\/Exercise>)/, (inner) =>
        inner.replace(/^/gm, '  '),
      ),
    ),
  ],
  [
    'other names',
    { 'Course.YML': COURSE, '1 A/Chapter.yml': CHAPTER, '1 A/01. Café Clock.MD': LESSON },
  ],
  [
    'accents as macOS stores them',
    { ...PLAIN, '01-a/01-cafe-clock.mdx': undefined, '01-a/01_Cafe\u0301 clock.mdx': LESSON },
  ],
  [
    'clutter',
    {
      ...PLAIN,
      ...Object.fromEntries(
        [
          '.DS_Store',
          '._01-b.mdx',
          '01-b.mdx~',
          '01-b.mdx.bak',
          '01-b.bak.mdx',
          '#01-b.mdx#',
          '.01-b.mdx.swp',
          '~$01-b.mdx',
          'Thumbs.db',
          'README.md',
        ].flatMap((name) => [
          [name, '\0'],
          [`01-a/${name}`, '\0'],
        ]),
      ),
    },
  ],
])('%s: the same course', async (_, tree) => {
  const { course } = await meaningOf(PLAIN);
  const result = await meaningOf(tree);
  expect(result.problems).toEqual([]);
  expect(result.course).toEqual(course);
});

test.each(['404', '1.10', 'true', '2024-01-02'])('the title %s stays as written', async (title) => {
  const { lessons } = await read({ '01-a/01-b.mdx': FRONT.replace('T', title) });
  expect(lessons[0]!.title).toBe(title);
});
