import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { readCourse, type ReadOptions } from '../../../src/course/read-course.ts';

export type Tree = Record<string, string | Buffer | undefined>;

export const FRONT = '---\ntitle: T\nsummary: S\nminutes: 5\n---\n';
export const CHAPTER = 'title: Chapter\nsummary: S\n';
export const COURSE = 'title: Course\ndescription: D\n';

/** A folder that lasts as long as the test. `undefined` leaves a file out. */
export function folderOf(tree: Tree = {}): string {
  const directory = realpathSync(mkdtempSync(path.join(tmpdir(), 'redgreen-test-')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(tree)) {
    if (content === undefined) continue;
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), content);
  }
  return directory;
}

export async function read(tree: Tree, options: ReadOptions = {}) {
  const directory = folderOf({ 'course.yaml': COURSE, '01-a/chapter.yaml': CHAPTER, ...tree });
  const { course, problems } = await readCourse(directory, { libraries: ['sinon'], ...options });
  return {
    course,
    lessons: course.chapters.flatMap((chapter) => chapter.lessons),
    problems: problems.map(
      ({ file, line, cause, fix }) => `${path.relative(directory, file)}:${line} ${cause} ${fix}`,
    ),
  };
}

/** Reads one lesson whose body starts on line 6. */
export async function readBody(body: string, others: Tree = {}) {
  const { lessons, problems } = await read({ '01-a/01-b.mdx': FRONT + body, ...others });
  return { lesson: lessons[0]!, problems: problems.map((p) => p.replace('01-a/01-b.mdx:', '')) };
}

export async function readExercises(body: string, others: Tree = {}) {
  const { lesson, problems } = await readBody(body, others);
  expect(problems).toEqual([]);
  return lesson.exercises;
}

export const block = (info: string, text = '') => `\`\`\`${info}\n${text && `${text}\n`}\`\`\`\n`;

export const tag = (opening: string, ...children: string[]) =>
  `<${opening}>\n${children.join('')}</${opening.split(' ')[0]}>\n`;

export const SOLUTION = tag('Solution', block('js file=a.test.js', 'solved'));

/** `parts` start on line 7 when this opens a body. */
export const exercise = (...parts: string[]) =>
  tag('Exercise id="e" title="E"', ...parts, block('js file=a.test.js', 'starter'), SOLUTION);
