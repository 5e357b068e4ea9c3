import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Course } from '../../course/types.ts';
import type { SiteContent } from '../../site/content/types.ts';
import type { Outline } from '../types.ts';

type Content = Pick<SiteContent, 'base' | 'runnerUrl' | 'pages'>;

function outlineOf(course: Course, { base, runnerUrl, pages }: Content): Outline {
  const hiddenUrls = new Map(
    pages
      .flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'exercise'))
      .map(({ props }) => [props.id, props.hiddenUrl]),
  );
  const { title, lang, strings } = course;
  const chapters = course.chapters.map((chapter) => ({
    id: chapter.id,
    title: chapter.title,
    url: base + chapter.url.slice(1),
    lessons: chapter.lessons.map((lesson) => ({
      id: lesson.id,
      title: lesson.title,
      url: base + lesson.url.slice(1),
      aliases: lesson.aliases,
      quizIds: lesson.quizzes.map(({ id }) => id),
      exercises: lesson.exercises.map((exercise) => ({
        id: exercise.id,
        title: exercise.title,
        hiddenUrl: hiddenUrls.get(exercise.id) ?? '',
        bugs: exercise.bugs.map(({ name }) => name),
      })),
    })),
  }));
  return { title, lang, base, runnerUrl, strings, chapters };
}

/** Adds what the server and the dashboard need to know of the course to a site's files. */
export async function writeOutline(course: Course, content: Content, site: string): Promise<void> {
  await mkdir(path.join(site, 'team'), { recursive: true });
  await writeFile(path.join(site, 'team/outline.json'), JSON.stringify(outlineOf(course, content)));
}
