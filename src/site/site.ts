import content from 'virtual:redgreen/content';
import type { ChapterOutline } from './content/types.ts';
import { translator } from './strings.ts';

/** The course being built. For pages and components: never import it into a script. */
export const site = content;

export const t = translator(site.strings);

export const lessons = site.chapters.flatMap((chapter) => chapter.lessons);

/** The URL of one of the site's paths, such as `/progress/`. */
export const href = (path: string): string => site.base + path.replace(/^\//, '');

/** Runs of chapters that share a part. A course without parts has one, with no title. */
export const parts: { title?: string; chapters: ChapterOutline[] }[] = [];
for (const chapter of site.chapters) {
  const last = parts.at(-1);
  if (last && last.title === chapter.part) last.chapters.push(chapter);
  else parts.push({ title: chapter.part, chapters: [chapter] });
}
