import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkChapterIds, checkLessonIds } from './check-ids.ts';
import { isDirectory, listLessonFiles, numberOf } from './files/folders.ts';
import { resolveLinks } from './links.ts';
import { arrange } from './outline.ts';
import { hasErrors, reporter, sortProblems } from './problems.ts';
import { listChapters, readChapter, type ChapterFolder } from './read-chapter.ts';
import { readSettings } from './read-settings.ts';
import type { Strings } from './read-strings.ts';
import type { Course, Lesson, Problem } from './types.ts';

/** The course that ships with Redgreen. */
export const BUNDLED_COURSE = path.resolve(fileURLToPath(import.meta.url), '../../../lessons');

export interface ReadOptions {
  /** Keep the lessons marked `draft`. */
  drafts?: boolean;
  /** The packages that the runner provides. When given, unknown imports are reported. */
  libraries?: readonly string[];
  /** The interface's own texts. When given, the course's translations are checked against them. */
  strings?: Strings;
  /** Saves time: the lessons that it turns down get their front matter and an empty body. */
  only?: (lesson: Lesson) => boolean;
  /** Where `redgreen:` chapters come from. */
  bundled?: string;
}

export interface ReadResult {
  /** As much as could be read. With errors among `problems`, parts of it are placeholders. */
  course: Course;
  problems: Problem[];
}

/** Reads a lessons folder. A mistake in it never throws: all of them come back as `problems`. */
export async function readCourse(
  directory: string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { drafts = false, libraries, strings, only, bundled = BUNDLED_COURSE } = options;
  const root = path.resolve(directory);
  if (!isDirectory(root)) return missingCourse(root);

  const problems: Problem[] = [];
  const settings = readSettings(root, problems, strings);
  const listBundled = (): ChapterFolder[] =>
    isDirectory(bundled) ? listChapters(bundled, true) : [];
  const folders = arrange(listChapters(root), listBundled, settings.outline);
  checkChapterIds(folders, problems);
  for (const stray of listLessonFiles(root).filter((file) => numberOf(file.path) !== undefined)) {
    const fix = 'Move it into a folder that has a chapter.yaml.';
    reporter(stray.path, problems)(1, 'This lesson is in no chapter.', fix);
  }

  const packages = libraries && [...libraries, ...settings.course.packages];
  const needsBody = (lesson: Lesson): boolean =>
    (drafts || !lesson.draft) && (only?.(lesson) ?? true);
  const all = folders.map((folder) => readChapter(folder, { problems, needsBody, packages }));
  checkLessonIds(all, problems);
  const lessons = all.flatMap((chapter) => chapter.lessons);
  if (lessons.length === 0 && !hasErrors(problems)) {
    const fix = 'Add one with: redgreen new CHAPTER/LESSON';
    settings.outline.report(1, 'This course has no lessons.', fix);
  }

  const chapters = all
    .map((chapter) => ({ ...chapter, lessons: chapter.lessons.filter((l) => drafts || !l.draft) }))
    .filter((chapter) => chapter.lessons.length > 0);
  const course = { ...settings.course, chapters };
  const leftOut = lessons.filter((lesson) => lesson.draft && !drafts);
  resolveLinks(course, leftOut, problems);
  return { course, problems: sortProblems(problems) };
}

function missingCourse(directory: string): ReadResult {
  const problems: Problem[] = [];
  const fix = 'Point --course at a lessons folder, or create one with: redgreen init DIR';
  reporter(directory, problems)(1, 'There is no such folder.', fix);
  const blank = { title: '', description: '', lang: 'en', strings: {}, packages: [], chapters: [] };
  return { course: { directory, ...blank }, problems };
}
