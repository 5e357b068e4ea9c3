import path from 'node:path';
import { findYaml, isDirectory } from '../course/files/folders.ts';
import { formatProblem, hasErrors } from '../course/problems.ts';
import {
  BUNDLED_COURSE,
  readCourse,
  type ReadOptions,
  type ReadResult,
} from '../course/read-course.ts';
import { suggest } from '../course/suggest.ts';
import type { Course, Exercise, Lesson, Problem } from '../course/types.ts';
import { JEST_PACKAGES, LIBRARIES } from '../runner/build/libraries.ts';
import type { CourseOptions } from './course-option.ts';
import { CommandError, UsageError } from './errors.ts';
import { interfaceStrings } from './interface-strings.ts';

type LoadOptions = CourseOptions & Pick<ReadOptions, 'drafts' | 'only'>;

/** The absolute path of the lessons folder that a command works on. */
export function courseDirectory({ course }: CourseOptions): string {
  const isCourse = (directory: string): boolean =>
    isDirectory(directory) && findYaml(directory, 'course', []) !== undefined;
  const given = path.resolve(course ?? '.');
  if (!isDirectory(given)) {
    throw new UsageError(`There is no folder ${course}. Point --course at a lessons folder.`);
  }
  const lessons = path.join(given, 'lessons');
  if (course !== undefined) return !isCourse(given) && isCourse(lessons) ? lessons : given;
  if (isDirectory(lessons)) return lessons;
  return isCourse(given) ? given : BUNDLED_COURSE;
}

/** The course and its problems, unknown imports among them. Prints nothing. */
export async function inspectCourse(options: LoadOptions): Promise<ReadResult> {
  const { drafts, only } = options;
  return readCourse(courseDirectory(options), {
    drafts,
    only,
    libraries: [...LIBRARIES, ...JEST_PACKAGES],
    strings: await interfaceStrings(),
  });
}

/** A course with no errors. Otherwise prints every problem and ends the command. */
export async function loadCourse(options: LoadOptions): Promise<Course> {
  const { course, problems } = await inspectCourse(options);
  stopOnErrors(problems);
  return course;
}

/** One exercise, by `chapter/lesson#name`, or by `chapter/lesson` where the lesson has only one. */
export async function loadExercise(
  id: string,
  options: CourseOptions,
): Promise<{ course: Course; exercise: Exercise }> {
  const [lessonId = '', name] = id.split('#');
  const isWanted = (lesson: Lesson): boolean => [lesson.id, ...lesson.aliases].includes(lessonId);
  const { course, problems } = await inspectCourse({ ...options, drafts: true, only: isWanted });
  const lesson = lessonsOf(course).find(isWanted);
  // A mistake in another lesson does not stand in the way.
  stopOnErrors(problems.filter(({ file }) => !lesson || file === lesson.origin.file));

  const matches = lesson?.exercises.filter((each) => (name ?? each.name) === each.name) ?? [];
  if (matches.length === 1 && matches[0]) return { course, exercise: matches[0] };
  const ids = lesson?.exercises.map((exercise) => exercise.id) ?? [];
  if (matches.length > 1) {
    throw new UsageError(`"${id}" has several exercises. Use one of: ${ids.join(', ')}.`);
  }
  const seeList = 'See "redgreen list" for the ids.';
  const anchor = name === undefined ? '' : `#${name}`;
  const guesses = lesson ? ids : lessonsOf(course).map((each) => each.id + anchor);
  const fix = suggest(id, guesses, ids.length > 0 ? undefined : seeList);
  throw new UsageError(`There is no exercise "${id}". ${fix}`);
}

export function lessonsOf(course: Course): Lesson[] {
  return course.chapters.flatMap((chapter) => chapter.lessons);
}

function stopOnErrors(problems: Problem[]): void {
  for (const problem of problems) console.error(formatProblem(problem));
  if (!hasErrors(problems)) return;
  const { length } = problems.filter((problem) => problem.severity === 'error');
  throw new CommandError(`The course has ${length} ${length === 1 ? 'error' : 'errors'}.`);
}
