import path from 'node:path';
import { reporter } from './problems.ts';
import type { ChapterFolder } from './read-chapter.ts';
import type { Chapter, Problem } from './types.ts';

/** The site's own top-level pages. */
export const SITE_PAGES = ['playground', 'progress', 'team'];

/** Reports chapters whose names give the same id, or none. */
export function checkChapterIds(folders: ChapterFolder[], problems: Problem[]): void {
  const owners = new Map<string, string>();
  // Bundled chapters come first, so that the problem lies in a file that the author can change.
  for (const folder of folders.toSorted((a, b) => Number(b.borrowed) - Number(a.borrowed))) {
    const report = reporter(path.join(folder.path, 'chapter.yaml'), problems);
    const owner = owners.get(folder.slug);
    if (owner) report(1, `The id "${folder.slug}" is already ${owner}.`, 'Rename this folder.');
    else if (folder.slug === '') report(1, 'This name gives no id.', 'Put a word in the name.');
    else if (SITE_PAGES.includes(folder.slug)) {
      const cause = `The site has its own page at /${folder.slug}/, which hides this chapter's.`;
      report(1, cause, 'Rename this folder.', 'warning');
    }
    const name = folder.borrowed ? 'a bundled chapter' : path.basename(folder.path);
    owners.set(folder.slug, owner ?? `used by ${name}`);
  }
}

/** Reports lessons and aliases that would share an address. */
export function checkLessonIds(chapters: Chapter[], problems: Problem[]): void {
  const owners = new Map<string, string>();
  const claim = (kind: string, id: string, file: string, fix: string): void => {
    const owner = owners.get(id);
    const report = reporter(file, problems);
    if (owner) report(1, `The ${kind} "${id}" is already used by ${owner}.`, fix);
    else if (!/^[\p{L}\p{N}_][^/\s#?\\]*(\/[\p{L}\p{N}_][^/\s#?\\]*)?$/u.test(id)) {
      report(1, `The ${kind} "${id}" does not look like chapter/lesson.`, fix);
    } else owners.set(id, path.basename(file));
  };

  for (const { id, recap } of chapters) {
    owners.set(id, 'a chapter');
    if (recap) owners.set(`${id}/recap`, "the chapter's cheat sheet");
  }
  const lessons = chapters.flatMap((chapter) => chapter.lessons);
  for (const { id, origin } of lessons) {
    claim('id', id, origin.file, 'Rename the file. Its number is no part of the id.');
  }
  for (const { aliases, origin } of lessons) {
    for (const alias of aliases) claim('alias', alias, origin.file, 'Correct or remove the alias.');
  }
}
