import { SKIP, visit } from 'unist-util-visit';
import type { LessonSource } from './activities/activity.ts';
import { fillListings } from './activities/file-blocks.ts';
import { readExercise } from './activities/read-exercise.ts';
import { readPlayground } from './activities/read-playground.ts';
import { readQuiz } from './activities/read-quiz.ts';
import { flag, numeric, readFields, required, text, textList } from './fields.ts';
import { readText } from './files/read-text.ts';
import type { Element } from './mdx/elements.ts';
import { splitFrontMatter } from './mdx/front-matter.ts';
import { parseMdx } from './mdx/parse-mdx.ts';
import { allProse } from './prose.ts';
import type { Source } from './source.ts';
import type { Activity, Lesson, Page, Prose } from './types.ts';

const FRONT_MATTER = {
  title: required(text, 'Move the clock yourself'),
  summary: required(text, 'Test a timeout without waiting for it.'),
  minutes: required(
    numeric('a number above 0', (value) => value > 0),
    '10',
  ),
  draft: flag,
  aliases: textList,
};

const owner = { name: 'The front matter', line: 1, noun: 'field' } as const;
const noProse = (): Prose => ({ type: 'root', children: [] });

/** Always gives a lesson, however broken, so that links to it still resolve. */
export function readLesson(source: LessonSource, needsBody: (lesson: Lesson) => boolean): Lesson {
  const { entries, body } = readParts(source);
  const front = entries ? readFields(FRONT_MATTER, entries, owner, source.report) : {};
  const lesson: Lesson = {
    id: source.lessonId,
    url: `/${source.lessonId}/`,
    title: front.title ?? source.lessonId,
    summary: front.summary ?? '',
    minutes: front.minutes ?? 0,
    draft: front.draft ?? false,
    aliases: (front.aliases ?? []).map((alias) => alias.replace(/^\/|\/$/g, '')),
    origin: { file: source.file, line: 1 },
    body: noProse(),
    exercises: [],
    playgrounds: [],
    quizzes: [],
  };
  if (!needsBody(lesson)) return lesson;
  lesson.body = parseMdx(body, 'lesson', source) ?? lesson.body;
  takeActivities(lesson, source);
  for (const prose of allProse(lesson)) fillListings(prose, source);
  return lesson;
}

/** A chapter's opening page or cheat sheet. */
export function readPage(source: Source): Page {
  const { entries, body } = readParts(source);
  readFields({ title: text, summary: text }, entries ?? [], owner, source.report);
  const prose = parseMdx(body, 'page', source) ?? noProse();
  fillListings(prose, source);
  return { origin: { file: source.file, line: 1 }, body: prose };
}

function readParts({ file, report }: Source): ReturnType<typeof splitFrontMatter> {
  const content = readText(file, report);
  return content === undefined ? { body: '' } : splitFrontMatter(content, report);
}

/** Moves each activity from the body to its list, and leaves an empty element in its place. */
function takeActivities(lesson: Lesson, source: LessonSource): void {
  const add = <T>(list: T[], item: T): T => (list.push(item), item);
  const read = (element: Element): Activity | undefined => {
    const { exercises, playgrounds, quizzes } = lesson;
    if (element.name === 'Exercise')
      return add(exercises, readExercise(element, exercises, source));
    if (element.name === 'Playground') return add(playgrounds, readPlayground(element, source));
    return element.name === 'Quiz' ? add(quizzes, readQuiz(element, source)) : undefined;
  };

  const lines = new Map<string, number>();
  visit(lesson.body, 'mdxJsxFlowElement', (element) => {
    const activity = read(element);
    if (!activity) return undefined;
    const { name, origin } = activity;
    if (lines.has(name)) {
      const cause = `The id "${name}" is already used on line ${lines.get(name)}.`;
      source.report(origin.line, cause, 'Give each exercise, playground and quiz its own id.');
    } else lines.set(name, origin.line);
    element.attributes = [{ type: 'mdxJsxAttribute', name: 'id', value: name }];
    element.children = [];
    return SKIP;
  });
}
