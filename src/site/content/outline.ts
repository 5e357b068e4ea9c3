import type { Course } from '../../course/types.ts';
import type { ChapterOutline, Redirect } from './types.ts';

export function outlineOf(course: Course, base: string): ChapterOutline[] {
  return course.chapters.map((chapter, index) => ({
    id: chapter.id,
    number: index + 1,
    url: base + chapter.url.slice(1),
    title: chapter.title,
    summary: chapter.summary,
    part: chapter.part,
    recapUrl: chapter.recap && `${base}${chapter.url.slice(1)}recap/`,
    lessons: chapter.lessons.map((lesson) => ({
      id: lesson.id,
      url: base + lesson.url.slice(1),
      title: lesson.title,
      summary: lesson.summary,
      minutes: lesson.minutes,
      draft: lesson.draft,
      aliases: lesson.aliases,
      exercises: lesson.exercises.map(({ name }) => name),
      quizzes: lesson.quizzes.map(({ name }) => name),
    })),
  }));
}

export function redirectsOf(chapters: ChapterOutline[]): Redirect[] {
  return chapters
    .flatMap((chapter) => chapter.lessons)
    .flatMap(({ aliases, url, title }) => aliases.map((route) => ({ route, to: { url, title } })));
}
