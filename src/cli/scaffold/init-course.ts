import path from 'node:path';
import { findYaml, isDirectory } from '../../course/files/folders.ts';
import { listChapters } from '../../course/read-chapter.ts';
import { CommandError } from '../errors.ts';
import { chapterTemplate, courseTemplate, lessonTemplate, titleOf } from './templates.ts';
import { shellPath, writeNewFiles } from './write-files.ts';

export function initCourse(given: string, title?: string): void {
  const directory = path.resolve(given);
  if (isDirectory(directory)) {
    if (findYaml(directory, 'course', [])) {
      throw new CommandError(
        `${given} is already a course. Add to it with: redgreen new CHAPTER/LESSON`,
      );
    }
    if (listChapters(directory).length > 0) {
      const cause = `${given} has folders of Markdown that would be read as chapters.`;
      throw new CommandError(
        `${cause} Choose a new folder, such as ${path.join(given, 'lessons')}`,
      );
    }
  }
  const isDefault = directory === path.resolve('lessons');
  const named = path.basename(directory) === 'lessons' ? path.dirname(directory) : directory;
  writeNewFiles(directory, {
    'course.yaml': courseTemplate(title?.trim() || titleOf(path.basename(named)) || 'My course'),
    '01-getting-started/chapter.yaml': chapterTemplate('Getting started'),
    '01-getting-started/01-first-lesson.mdx': lessonTemplate('First lesson'),
  });
  const option = isDefault ? '' : ` --course ${shellPath(directory)}`;
  console.log(`\nPreview it: npx redgreen dev${option}\nProve it:   npx redgreen check${option}`);
}
