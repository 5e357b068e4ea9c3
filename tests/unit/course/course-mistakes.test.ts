import { expect, test } from 'vitest';
import { CHAPTER, COURSE, FRONT, read, type Tree } from './support.ts';

const B = '01-a/01-b.mdx';

test.each<[string, Tree, string]>([
  [
    'a misspelt field',
    { [B]: FRONT.replace('summary', 'sumary') },
    `${B}:3 The front matter has no field "sumary". Did you mean "summary"?`,
  ],
  [
    'a missing field',
    { [B]: FRONT.replace('minutes: 5\n', '') },
    `${B}:1 The front matter needs "minutes". Add it, as in minutes: 10`,
  ],
  [
    'a field of the wrong kind',
    { [B]: FRONT.replace('5', 'five') },
    `${B}:4 "minutes" must be a number above 0, but is "five". Change it to a number above 0.`,
  ],
  [
    'a colon in a title',
    { [B]: FRONT.replace('T', 'Mocks: a tour') },
    `${B}:2 This is not valid YAML: Nested mappings are not allowed in compact mappings. Put the value in quotes if it holds ": " or starts with a symbol.`,
  ],
  [
    'unclosed front matter',
    { [B]: '---\ntitle: T\n' },
    `${B}:1 The front matter is not closed. Add a line with only --- after its last field.`,
  ],
  [
    'two lessons with one id',
    { '01-a/02-B.md': FRONT },
    '01-a/02-B.md:1 The id "a/b" is already used by 01-b.mdx. Rename the file. Its number is no part of the id.',
  ],
  [
    'two chapters with one id',
    { '02-a/chapter.yaml': CHAPTER },
    '02-a/chapter.yaml:1 The id "a" is already used by 01-a. Rename this folder.',
  ],
  [
    'an alias that is taken',
    { '01-a/02-c.mdx': FRONT.replace('5', '5\naliases: [a/b]') },
    '01-a/02-c.mdx:1 The alias "a/b" is already used by 01-b.mdx. Correct or remove the alias.',
  ],
  [
    'an alias that is no id',
    { [B]: FRONT.replace('5', '5\naliases: ../x') },
    `${B}:1 The alias "../x" does not look like chapter/lesson. Correct or remove the alias.`,
  ],
  [
    "a chapter at one of the site's addresses",
    { '2-progress/chapter.yaml': CHAPTER },
    "2-progress/chapter.yaml:1 The site has its own page at /progress/, which hides this chapter's. Rename this folder.",
  ],
  [
    'no chapter.yaml',
    { '01-a/chapter.yaml': undefined },
    '01-a/chapter.yaml:1 This chapter has no chapter.yaml. Create it with a title and a summary. If the folder is not a chapter, start its name with "_".',
  ],
  [
    'no course.yaml',
    { 'course.yaml': undefined },
    'course.yaml:1 This course has no course.yaml. Create it with a title and a description, or point --course at the lessons folder.',
  ],
  [
    'both .yaml and .yml',
    { 'course.yml': COURSE },
    'course.yml:1 course.yml and course.yaml are two versions of one file. Remove one of them.',
  ],
  [
    'no lessons',
    { [B]: undefined },
    'course.yaml:1 This course has no lessons. Add one with: redgreen new CHAPTER/LESSON',
  ],
  [
    'a lesson outside the chapters',
    { '02-c.mdx': FRONT },
    '02-c.mdx:1 This lesson is in no chapter. Move it into a folder that has a chapter.yaml.',
  ],
  [
    'a colour read as a comment',
    { 'course.yaml': `${COURSE}accent: #0a7d55` },
    'course.yaml:3 "accent" is empty: in YAML, # starts a comment. Put the colour in quotes, as in accent: "#0a7d55"',
  ],
  [
    'a colour that is more than a colour',
    { 'course.yaml': `${COURSE}accent: red;}` },
    'course.yaml:3 "accent" must be a CSS colour such as "#0a7d55", but is "red;}". Change it to a CSS colour such as "#0a7d55".',
  ],
  [
    'a misspelt colour',
    { 'course.yaml': `${COURSE}accent: crimsen` },
    'course.yaml:3 "accent" must be a CSS colour such as "#0a7d55", but is "crimsen". Did you mean "crimson"?',
  ],
  [
    'a package that is not installed',
    { 'course.yaml': `${COURSE}packages:\n- zod\n- '@acme/money/cents'` },
    `course.yaml:5 The package "@acme/money/cents" is not installed. In the course's folder or one above it, run: npm install @acme/money`,
  ],
  [
    'YAML copied with its fences',
    { 'course.yaml': `\`\`\`yaml\n${COURSE}\`\`\`` },
    'course.yaml:1 A Markdown fence was copied with this YAML. Remove both fences.',
  ],
  [
    'a NUL',
    { [B]: `${FRONT}a\0b` },
    `${B}:6 This line holds a NUL character: the file may not be UTF-8 or UTF-16 text. Remove the character. Save the file as UTF-8.`,
  ],
  [
    'a missing logo',
    { 'course.yaml': `${COURSE}logo: lgo.svg`, 'logo.svg': '' },
    'course.yaml:3 logo "lgo.svg" does not exist. Did you mean "logo.svg"?',
  ],
  [
    'a package with a version',
    { 'course.yaml': `${COURSE}packages: [zod@4]` },
    'course.yaml:3 "zod@4" is not the name of an npm package. Give the name alone. Its version belongs in package.json.',
  ],
  [
    'a legacy code page',
    { [B]: Buffer.from(`${FRONT}\nCafé`, 'latin1') },
    `${B}:7 This line is not valid UTF-8: the file may use a legacy code page such as Windows-1252. Save the file as UTF-8.`,
  ],
  [
    'a huge file',
    { [B]: 'x'.repeat(3e6) },
    `${B}:1 The file is larger than 2 MB. Split it, or make it smaller.`,
  ],
  [
    'a dead link',
    { [B]: `${FRONT}[x](/a/bb/)` },
    `${B}:6 The link "/a/bb/" leads nowhere. Did you mean "/a/b/"?`,
  ],
  [
    'a dead anchor',
    { [B]: `${FRONT}## Two sides\n[x](#two-side)` },
    `${B}:7 The link "#two-side" names no heading or exercise of /a/b/. Did you mean "two-sides"?`,
  ],
  [
    'a link to a draft',
    { [B]: `${FRONT}[x](/a/c/)`, '01-a/02-c.mdx': FRONT.replace('5', '5\ndraft: true') },
    `${B}:6 The link "/a/c/" leads nowhere. That lesson is a draft. Publish it, or remove the link.`,
  ],
  [
    'a missing image',
    { [B]: `${FRONT}![x](./clock.svg)` },
    `${B}:6 The image "./clock.svg" does not exist. Give the path of a file, relative to 01-b.mdx.`,
  ],
])('reports %s', async (_, tree, problem) => {
  expect((await read({ [B]: FRONT, ...tree })).problems).toEqual([problem]);
});
