import path from 'node:path';
import { findYaml, numberOf, slugOf, type Named } from '../../course/files/folders.ts';
import { displayPath } from '../../course/problems.ts';
import { listChapters } from '../../course/read-chapter.ts';
import { BUNDLED_COURSE } from '../../course/read-course.ts';
import type { CourseOptions } from '../course-option.ts';
import { CommandError, UsageError } from '../errors.ts';
import { courseDirectory, inspectCourse, lessonsOf } from '../load-course.ts';
import { chapterTemplate, lessonTemplate, titleOf } from './templates.ts';
import { shellPath, writeNewFiles } from './write-files.ts';

export async function addLesson(
  given: string,
  options: CourseOptions & { title?: string },
): Promise<void> {
  const [chapterSlug, lessonSlug, ...rest] = given
    .replace(/\.mdx?$/, '')
    .split('/')
    .map((name) => slugOf(name).replace(/^_+/, ''));
  if (!chapterSlug || !lessonSlug || rest.length > 0) {
    throw new UsageError(`"${given}" is not a lesson's id. Write it as in timers/advancing-time`);
  }
  const id = `${chapterSlug}/${lessonSlug}`;
  const directory = ownCourse(options);
  const chapters = listChapters(directory);
  const chapter = chapters.find(({ slug }) => slug === chapterSlug);

  const { course } = await inspectCourse({ course: directory, drafts: true, only: () => false });
  const rival = lessonsOf(course).find((lesson) => [lesson.id, ...lesson.aliases].includes(id));
  if (rival) {
    throw new CommandError(
      `"${id}" is used by ${displayPath(rival.origin.file)}. Choose another id.`,
    );
  }
  if (!chapter && course.chapters.some((each) => each.id === chapterSlug)) {
    throw new CommandError(`"${chapterSlug}" is a bundled chapter. Choose a chapter of your own.`);
  }

  const folder = chapter ? path.basename(chapter.path) : `${nextNumber(chapters)}-${chapterSlug}`;
  const file = `${nextNumber(chapter?.lessons ?? [])}-${lessonSlug}.mdx`;
  writeNewFiles(path.join(directory, folder), {
    ...(!chapter && { 'chapter.yaml': chapterTemplate(titleOf(chapterSlug)) }),
    [file]: lessonTemplate(options.title?.trim() || titleOf(lessonSlug)),
  });
  const option = options.course ? ` --course ${shellPath(options.course)}` : '';
  console.log(`\nProve it: npx redgreen check ${id}${option}`);
}

/** The bundled course is written to only from its own checkout, never as a fallback. */
function ownCourse(options: CourseOptions): string {
  const directory = courseDirectory(options);
  const isFallback =
    directory === BUNDLED_COURSE &&
    !options.course &&
    !directory.startsWith(path.resolve('lessons'));
  if (isFallback || !findYaml(directory, 'course', [])) {
    throw new UsageError(
      'There is no course here. Create one with "redgreen init", or give --course.',
    );
  }
  return directory;
}

function nextNumber(siblings: Named[]): string {
  const last = Math.max(0, ...siblings.map((sibling) => numberOf(sibling.path) ?? 0));
  return String(last + 1).padStart(2, '0');
}
