import path from 'node:path';
import { visit } from 'unist-util-visit';
import { isInside } from '../../course/problems.ts';
import { allProse } from '../../course/prose.ts';
import type { ReadResult } from '../../course/read-course.ts';
import { suggest } from '../../course/suggest.ts';
import type {
  Activity,
  Course,
  Exercise,
  Lesson,
  Playground,
  Problem,
} from '../../course/types.ts';
import type { CourseOptions } from '../course-option.ts';
import { UsageError } from '../errors.ts';
import { inspectCourse, lessonsOf } from '../load-course.ts';

export type Runnable = Exercise | Playground;

export interface Selection {
  course: Course;
  lessons: Lesson[];
  /** What the reader found, in the chosen lessons and in what they share with others. */
  problems: Problem[];
  runnable: Runnable[];
  /** Ids of those with a mistake in their text, whose runs would only echo it. */
  notRun: string[];
}

interface Choice {
  lesson: Lesson;
  activity?: Activity;
}

/** The part of the course that `ids` name, or all of it. A draft is checked only by name. */
export async function select(ids: string[], options: CourseOptions): Promise<Selection> {
  const { course, problems } = await readChosen(ids, options);
  const unknown = ids.find((id) => choose(id, course).length === 0);
  if (unknown !== undefined) throw unknownId(unknown, course);

  const all = lessonsOf(course);
  const choices: Choice[] =
    ids.length > 0 ? ids.flatMap((id) => choose(id, course)) : all.map((lesson) => ({ lesson }));
  const lessons = all.filter((lesson) => choices.some((choice) => choice.lesson === lesson));
  const chosen = lessons.flatMap((lesson) =>
    [...lesson.playgrounds, ...lesson.exercises]
      .filter((activity) =>
        choices.some((each) => each.lesson === lesson && (each.activity ?? activity) === activity),
      )
      .sort((a, b) => a.origin.line - b.origin.line)
      .map((activity) => ({ activity, sound: isSound(activity, lesson, problems) })),
  );
  return {
    course,
    lessons,
    problems: problems.filter(({ file }) => concerns(file, lessons, all)),
    runnable: chosen.filter(({ sound }) => sound).map(({ activity }) => activity),
    notRun: chosen.filter(({ sound }) => !sound).map(({ activity }) => activity.id),
  };
}

/** Parses only the lessons that `ids` name, and those whose anchors they link to. */
async function readChosen(ids: string[], options: CourseOptions): Promise<ReadResult> {
  if (ids.length === 0) return inspectCourse(options);
  const isNamed = (lesson: Lesson): boolean => ids.some((id) => names(id, lesson));
  const first = await inspectCourse({ ...options, only: isNamed });
  const drafts = ids.some((id) => !lessonsOf(first.course).some((lesson) => names(id, lesson)));
  const read = drafts ? await inspectCourse({ ...options, drafts, only: isNamed }) : first;

  const linked = new Set<string>();
  for (const prose of lessonsOf(read.course).flatMap(allProse)) {
    visit(prose, 'link', ({ url }) => void linked.add(/^(.*?)#/.exec(url)?.[1] ?? ''));
  }
  const only = (lesson: Lesson): boolean => isNamed(lesson) || linked.has(lesson.url);
  const needsMore = lessonsOf(read.course).some((lesson) => only(lesson) && !isNamed(lesson));
  return needsMore ? inspectCourse({ ...options, drafts, only }) : read;
}

/** Whether `written` is the id or the path of the lesson, of its chapter or of a part of it. */
function names(written: string, { id, aliases, origin: { file } }: Lesson): boolean {
  const [place = ''] = written.split('#');
  return (
    [id, path.posix.dirname(id), ...aliases].includes(place.replace(/^\/|\/$/g, '')) ||
    [file, path.dirname(file)].includes(path.resolve(place))
  );
}

const activitiesOf = (lesson: Lesson): Activity[] => [
  ...lesson.exercises,
  ...lesson.playgrounds,
  ...lesson.quizzes,
];

function choose(written: string, course: Course): Choice[] {
  const [, name] = written.split('#');
  const lessons = lessonsOf(course).filter((lesson) => names(written, lesson));
  if (name === undefined) return lessons.map((lesson) => ({ lesson }));
  return lessons.flatMap((lesson) =>
    activitiesOf(lesson)
      .filter((activity) => activity.name === name)
      .map((activity) => ({ lesson, activity })),
  );
}

function unknownId(id: string, course: Course): UsageError {
  const lessons = lessonsOf(course);
  const known = [...course.chapters, ...lessons, ...lessons.flatMap(activitiesOf)];
  const ids = known.map((each) => each.id);
  const inFull = ids.find((each) => each.endsWith(`/${id}`));
  const fix = suggest(inFull ?? id, ids, 'See "redgreen list" for the ids.');
  return new UsageError(`There is no chapter, lesson or exercise "${id}". ${fix}`);
}

/** A file concerns everybody, unless it is another lesson or lies in another chapter. */
function concerns(file: string, chosen: Lesson[], all: Lesson[]): boolean {
  const isIt = ({ origin }: Lesson): boolean => origin.file === file;
  const isBeside = ({ origin }: Lesson): boolean => isInside(path.dirname(origin.file), file);
  if (all.some(isIt)) return chosen.some(isIt);
  return chosen.some(isBeside) || !all.some(isBeside);
}

/** Whether the reader found no error between its tags, nor in a stage that it continues. */
function isSound(activity: Runnable, lesson: Lesson, problems: Problem[]): boolean {
  const { file, line: first } = activity.origin;
  let last = first;
  visit(lesson.body, 'mdxJsxFlowElement', ({ position }) => {
    if (position?.start.line === first) last = position.end.line;
  });
  const inside = problems.filter(
    (each) => each.file === file && each.line >= first && each.line <= last,
  );
  if (inside.some(({ severity }) => severity === 'error')) return false;
  const before = lesson.exercises.find(
    ({ id, origin }) => 'continues' in activity && id === activity.continues && origin.line < first,
  );
  return !before || isSound(before, lesson, problems);
}
