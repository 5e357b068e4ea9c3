import { expect, test } from 'vitest';
import { block, exercise, readBody, readExercises, tag } from './support.ts';

const CODE = block('js file=c.js', 'one();');
const END_IT = 'End it with a line of only ```. If this line is its end, add its opening fence.';
const NO_OPENING =
  'This closing tag has no opening tag to match. Check its spelling, and put it and its opening tag on lines of their own.';

test.each([
  [
    'a block that swallows the next file',
    exercise('```js file=c.js\none();\n'),
    `7 This code block is not closed before the next, on line 9. ${END_IT}`,
  ],
  [
    'a block with no opening fence',
    exercise('one();\n```\n'),
    `8 This code block is not closed before the next, on line 9. ${END_IT}`,
  ],
  [
    'a block that runs to the end',
    '<Aside>\n```js\none();\n</Aside>\n',
    `7 This code block is not closed. ${END_IT}`,
  ],
  ['a part with no opening tag', exercise(CODE, '</Bug>\n'), `10 ${NO_OPENING}`],
  ['a misspelt closing tag', exercise('<Bug name="B">\n', CODE, '</Bgu>\n'), `11 ${NO_OPENING}`],
  [
    'a second diff that names no file',
    exercise(tag('Bug name="B"', CODE, block('diff', '-x'))),
    '11 This block names no file, so <Bug> leaves it out. Add file=NAME after its language.',
  ],
  [
    'endless nesting',
    `${'> '.repeat(200)}x`,
    '6 This is nested more than 100 levels deep. Flatten it.',
  ],
])('reports %s', async (_, body, problem) => {
  expect((await readBody(body)).problems).toEqual([problem]);
});

test.each([
  ['a longer fence around a block', `\`\`\`\`mdx\n${CODE}\`\`\`\`\n`],
  ['tildes around a block', `~~~mdx\n${CODE}~~~\n`],
  ['a block that opens a list item', '- ```js\n  one();\n  ```\n'],
  ['a block in a quotation', '> ```js\n> one();\n> ```\n'],
  ['a diff that removes a fence', block('diff', '- ```')],
  ['three backticks around a word', '```one``` is code.\n'],
])('accepts %s', async (_, prose) => {
  expect(await readExercises(`${prose}\n${exercise()}`)).toHaveLength(1);
});
