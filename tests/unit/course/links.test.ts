import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { exercise, FRONT, readBody } from './support.ts';

const OTHER = {
  '01-a/02-c.mdx': `${FRONT.replace('5', '5\naliases: [old/name]')}## The \`end\`\n\n${exercise()}`,
};

test.each([
  ['[x](/a/c)', '/a/c/'],
  ['[x](../c/#the-end)', '/a/c/#the-end'],
  ['[x](./02-c.mdx#e)', '/a/c/#e'],
  ['[x](/old/name/)', '/a/c/'],
  ['[x](/a/)', '/a/'],
  ['[x](/playground/?a=1)', '/playground/?a=1'],
  ['# Here\n[x](#here)', '#here'],
  ['[x][label]\n\n[label]: /a/c', '/a/c/'],
  ['[x](https://example.test/a)', 'https://example.test/a'],
])('%j leads to %s', async (body, url) => {
  const { lesson, problems } = await readBody(body, OTHER);
  const urls: string[] = [];
  visit(lesson.body, 'link', (link) => void urls.push(link.url));
  expect({ urls, problems }).toEqual({ urls: [url], problems: [] });
});

test('links in hints are checked too', async () => {
  const { problems } = await readBody(exercise('<Hint>[x](/nowhere/at-all/)</Hint>\n'));
  expect(problems).toEqual([
    expect.stringContaining('7 The link "/nowhere/at-all/" leads nowhere.'),
  ]);
});
