import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { formatProblem } from '../../../src/course/problems.ts';
import { readCourse } from '../../../src/course/read-course.ts';
import {
  block,
  CHAPTER,
  COURSE,
  exercise,
  folderOf,
  FRONT,
  readBody,
  SOLUTION,
  tag,
} from './support.ts';

const BRACE =
  'A "{" in prose starts JavaScript, which lessons do not run. Write \\{ for the character itself, or put the code in backticks.';
const ANGLE =
  'A "<" in prose starts a tag. Write \\< for the character itself, or put the code in backticks.';
const IMPORT =
  'A line that starts with "import" or "export" is read as code, and lessons import nothing. Remove it: the components are always in scope. If it is prose, start it with another word.';
const CODE = block('js file=c.js', 'one();\n  two();\none();');
const bug = (diff: string, file = 'c.js') =>
  exercise(tag('Bug name="B"', block(`diff file=${file}`, diff)), CODE);
const importing = (line: string) =>
  exercise(block('js file=c.js', `// c\n${line}`), block('js file=fare.js'));

test.each([
  [
    'a misspelt component',
    exercise('<Hnit>x</Hnit>\n'),
    '7 There is no component <Hnit>. Did you mean <Hint>?',
  ],
  [
    'a component in lower case',
    exercise('<hint>x</hint>\n'),
    '7 There is no component <hint>. Did you mean <Hint>?',
  ],
  [
    'a misplaced component',
    tag('Bug name="B"', CODE),
    '6 <Bug> must be directly inside <Exercise>. Move it into the <Exercise>.',
  ],
  [
    'a nested activity',
    exercise(tag('Quiz id="q"')),
    '7 <Quiz> is inside <Exercise>. Move it after </Exercise>.',
  ],
  [
    'a misspelt attribute',
    exercise().replace('title', 'titel'),
    '6 <Exercise> has no attribute "titel". Did you mean "title"?',
  ],
  [
    'a missing attribute',
    exercise().replace(' id="e"', ''),
    '6 <Exercise> needs "id". Add it, as in id="short-name"',
  ],
  [
    'a misspelt value',
    '<Aside type="pitfal">x</Aside>',
    '6 "type" must be note, tip or pitfall, but is "pitfal". Did you mean "pitfall"?',
  ],
  [
    'a misspelt rule',
    exercise('<Rule name="no-leak" />\n'),
    '7 There is no rule "no-leak". Did you mean "no-leaks"?',
  ],
  [
    'a misspelt option',
    exercise('<Rule name="coverage" branchs="90" />\n'),
    '7 The rule "coverage" has no attribute "branchs". Did you mean "branches"?',
  ],
  [
    'an option out of range',
    exercise('<Rule name="coverage" lines={120} />\n'),
    '7 "lines" must be a number from 0 to 100, but is "120". Change it to a number from 0 to 100.',
  ],
  [
    'a rule with no limit',
    exercise('<Rule name="test-count" />\n'),
    '7 The rule "test-count" sets no limit. Add at least one of: min, max.',
  ],
  [
    'a misspelt flag',
    exercise(block('js file=c.js raedonly')),
    '7 A code block has no flag "raedonly". Did you mean "readonly"?',
  ],
  [
    'an unclosed tag',
    'Text\n\n<Aside>\n\nMore\n',
    '8 <Aside> is not closed. Add </Aside>, or end the tag with "/>".',
  ],
  [
    'an unclosed inner tag',
    exercise('<Rule name="no-leaks">\n'),
    '7 <Rule> is not closed before </Exercise> on line 16. Add </Rule>, or end the tag with "/>".',
  ],
  [
    'a type in prose',
    'A\n\nIt gives Promise<string> back.',
    '8 <string> is not closed. Close it with </string> in the same paragraph, or put both tags on lines of their own. If it is not a tag, put it in backticks.',
  ],
  [
    'a lone closing tag',
    'A\n\n</Aside>\n',
    '8 This closing tag has no opening tag to match. Check its spelling, and put it and its opening tag on lines of their own.',
  ],
  [
    'a quote in an attribute',
    '<Aside title="a "b" c">x</Aside>',
    '6 The <Aside> tag cannot be read past: <Aside title="a "b" Put each value in straight quotes, write &quot; for a quote inside one, and end the tag with ">".',
  ],
  ['an open brace', 'A\n\nUse { to open.\n\nMore', `8 ${BRACE}`],
  ['an object in prose', 'A\n\nPass { a: { b: 1 }, c: 2 } in.', `8 ${BRACE}`],
  ['a name in braces', 'Hello {name}', `6 ${BRACE}`],
  ['a less-than sign', 'A\nwhen a <3 or so', `7 ${ANGLE}`],
  [
    'an HTML comment',
    '<!-- x -->',
    '6 MDX has no HTML comments. Write {/* the comment */} instead.',
  ],
  ['an import', "import X from './x.js';\n", `6 ${IMPORT}`],
  ['prose that starts with "import"', 'A\n\nimport statements come first.\n', `8 ${IMPORT}`],
  [
    'a diff that matches nowhere',
    bug('-  tow();'),
    '8 This diff matches nowhere in c.js. No line reads `tow();`. Did you mean `two();`?',
  ],
  [
    'a diff with other indentation',
    bug('-two();'),
    '8 This diff matches nowhere in c.js. Only the indentation differs. Start each line with "-", "+" or a space, then copy it exactly.',
  ],
  [
    'a diff that matches twice',
    bug('-one();'),
    '8 This diff matches 2 places in c.js (lines 1, 3). Add lines of context, each starting with a space, until it matches only one.',
  ],
  [
    'a diff with no place',
    bug('+x'),
    '8 This diff does not say where in c.js its lines go. Add a line of context, starting with a space, above or below them.',
  ],
  [
    'a diff of no file',
    bug('-x', 'd.js'),
    '8 This diff edits "d.js", but there is no such file. Did you mean "c.js"?',
  ],
  [
    'a duplicate id',
    exercise() + tag('Playground id="e"', CODE),
    '16 The id "e" is already used on line 6. Give each exercise, playground and quiz its own id.',
  ],
  [
    'a file given twice',
    exercise(block('js file=a.test.js')),
    '9 "a.test.js" is given twice. Remove or rename one of the blocks.',
  ],
  [
    'a path out of the exercise',
    exercise(block('js file=../c.js')),
    '7 "../c.js" is not a file inside the exercise. Use a relative path with no "..", as in file=src/fare.js',
  ],
  [
    'a missing src',
    exercise(block('js file=c.js src=./nope.js')),
    '7 src "./nope.js" does not exist. Give the path of a file, relative to 01-b.mdx.',
  ],
  [
    'a src outside the course',
    exercise(block('js file=c.js src=../../x.js')),
    '7 src "../../x.js" is outside the course. Move the file into the course, for example into _shared/.',
  ],
  [
    'no solution',
    tag('Exercise id="e" title="E"', CODE),
    '6 This exercise has no solution. Add a <Solution> with an explanation and the files of a right answer.',
  ],
  [
    'an unknown stage',
    exercise() + tag('Exercise id="f" title="F" continues="ee"', CODE, SOLUTION),
    '16 No earlier exercise of this lesson is "ee". Did you mean "e"?',
  ],
  [
    'a quiz with no answer',
    tag('Quiz id="q"', '<Choice why="W">A</Choice>\n'),
    '6 This quiz has no correct choice. Mark one, as in <Choice correct why="…">.',
  ],
  [
    'a misspelt package',
    importing("import s from 'sinnon';"),
    '9 c.js imports "sinnon", which the runner does not have. Did you mean "sinon"?',
  ],
  [
    'an unknown package',
    importing("const a = require('axios/x');"),
    '9 c.js imports "axios/x", which the runner does not have. Install axios and add it to "packages" in course.yaml.',
  ],
  [
    'a misspelt file',
    importing("export { f } from './faer';"),
    '9 c.js imports "./faer", which is not among the files. Did you mean "./fare"?',
  ],
  [
    'an import that a diff adds',
    bug("+import 'axios';\n   two();"),
    '9 c.js imports "axios", which the runner does not have. Install axios and add it to "packages" in course.yaml.',
  ],
  [
    'an import in a starter that the solution replaces',
    exercise().replace('starter', "import 'axios';"),
    '8 a.test.js imports "axios", which the runner does not have. Install axios and add it to "packages" in course.yaml.',
  ],
])('reports %s', async (_, body, problem) => {
  expect((await readBody(body)).problems).toEqual([problem]);
});

test.each([
  "import 'node:fs';\nimport 'path';\nimport 'sinon/pkg/x';\nimport './fare.js';",
  "import a from 'gps';\njest.mock('gps', () => 1, { virtual: true });",
  "import type { T } from 'types-only';",
  "// import 'x';\nconst text = `\nimport 'y';\n`;",
  "expect(() => require('optional')).toThrow();",
])('accepts the imports of %j', async (code) => {
  expect((await readBody(importing(code))).problems).toEqual([]);
});

test('lists every mistake, even past those that stop the parser', async () => {
  const { problems } = await readBody(
    `a <3\n\nb { c\n\n${exercise('<Rule name="x" />\n')}\n[d](/no/)`,
  );
  expect(problems.map((problem) => parseInt(problem))).toEqual([6, 8, 11, 22]);
});

test('what a misspelt or misplaced component holds stays out of the prose', async () => {
  const secret = block('js file=c.js', 'secret');
  const { lesson } = await readBody(
    tag('Solution', secret) + exercise(tag('Bgu name="B"', secret), tag('Answer', secret)),
  );
  expect(
    JSON.stringify([lesson.body, lesson.exercises[0]!.task, lesson.exercises[0]!.files]),
  ).not.toContain('secret');
});

test('a link on disk does not lead src= out of the course', async () => {
  const directory = folderOf({
    'private.js': 'secret',
    'lessons/course.yaml': COURSE,
    'lessons/01-a/chapter.yaml': CHAPTER,
    'lessons/01-a/01-b.mdx': FRONT + exercise(block('js file=c.js src=link.js')),
  });
  symlinkSync(path.join(directory, 'private.js'), path.join(directory, 'lessons/01-a/link.js'));
  const { problems } = await readCourse(path.join(directory, 'lessons'));
  expect(problems.map(formatProblem)).toEqual([
    `${directory}/lessons/01-a/01-b.mdx:7: error: src "link.js" is outside the course.\n  Fix: Move the file into the course, for example into _shared/.`,
  ]);
});
