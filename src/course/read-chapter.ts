import path from 'node:path';
import { readFields, required, text } from './fields.ts';
import { findPage, findYaml, listFolders, listLessonFiles, type Named } from './files/folders.ts';
import { readYaml } from './files/read-yaml.ts';
import { reporter } from './problems.ts';
import { readLesson, readPage } from './read-lesson.ts';
import type { Source } from './source.ts';
import type { Chapter, Lesson, Page, Problem } from './types.ts';

const FIELDS = {
  title: required(text, 'Timers'),
  summary: required(text, 'Test code that waits, without waiting.'),
  part: text,
};

/** What is on disk, before any of it is read. */
export interface ChapterFolder extends Named {
  root: string;
  borrowed: boolean;
  lessons: LessonFile[];
  /** What course.yaml puts in place of the chapter's own settings. */
  overrides?: ChapterSettings;
}

export type ChapterSettings = Partial<Pick<Chapter, 'title' | 'summary' | 'part'>>;

export interface LessonFile extends Named {
  id: string;
  root: string;
  borrowed: boolean;
}

export interface Reading {
  problems: Problem[];
  needsBody: (lesson: Lesson) => boolean;
  packages?: readonly string[];
}

/** Folders with neither lessons nor a chapter.yaml, such as one of images, are not chapters. */
export function listChapters(root: string, borrowed = false): ChapterFolder[] {
  return listFolders(root)
    .map((folder) => ({
      ...folder,
      root,
      borrowed,
      lessons: listLessonFiles(folder.path).map((file) => ({
        ...file,
        id: `${folder.slug}/${file.slug}`,
        root,
        borrowed,
      })),
    }))
    .filter((folder) => folder.lessons.length > 0 || findYaml(folder.path, 'chapter', []));
}

export function readChapter(folder: ChapterFolder, reading: Reading): Chapter {
  const { problems, needsBody, packages } = reading;
  const sourceOf = (file: string, root: string): Source => ({
    file,
    root,
    packages,
    report: reporter(file, problems),
  });
  const page = (stem: string): Page | undefined => {
    const file = findPage(folder.path, stem, problems);
    if (!file) return undefined;
    return { ...readPage(sourceOf(file, folder.root)), ...(folder.borrowed && { borrowed: true }) };
  };
  const lesson = ({ path: file, root, id, borrowed }: LessonFile): Lesson => ({
    ...readLesson({ ...sourceOf(file, root), lessonId: id }, needsBody),
    ...(borrowed && { borrowed }),
  });

  const {
    title = folder.slug,
    summary = '',
    part,
  } = {
    ...readSettings(folder.path, problems), // The bundled course's parts mean nothing in another course's order.
    ...(folder.borrowed && { part: undefined }),
    ...folder.overrides,
  };
  return {
    id: folder.slug,
    url: `/${folder.slug}/`,
    title,
    summary,
    part,
    intro: page('_intro'),
    recap: page('_recap'),
    lessons: folder.lessons.map(lesson),
  };
}

function readSettings(directory: string, problems: Problem[]): ChapterSettings {
  const file = findYaml(directory, 'chapter', problems);
  const report = reporter(file ?? path.join(directory, 'chapter.yaml'), problems);
  if (!file) {
    const fix =
      'Create it with a title and a summary. If the folder is not a chapter, start its name with "_".';
    report(1, 'This chapter has no chapter.yaml.', fix);
    return {};
  }
  const yaml = readYaml(file, report);
  const owner = { name: path.basename(file), line: 1, noun: 'field' } as const;
  return yaml ? readFields(FIELDS, yaml.entries, owner, report) : {};
}
