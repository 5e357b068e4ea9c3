import type { LessonActivities } from '../completion.ts';
import { all, one } from './dom.ts';

export interface ListedLesson extends LessonActivities {
  chapter?: string;
  url: string;
  title: string;
  aliases: string[];
}

/** Every page lists the course in its navigation, so scripts need no copy of their own. */
export function readOutline(): ListedLesson[] {
  return all<HTMLAnchorElement>('#contents [data-lesson]').map((link) => {
    const { lesson = '', exercises, quizzes, aliases } = link.dataset;
    return {
      id: lesson,
      chapter: link.closest('details')?.dataset.chapter,
      url: link.href,
      title: one('[data-title]', link).textContent,
      exercises: exercises?.split(' ') ?? [],
      quizzes: quizzes?.split(' ') ?? [],
      aliases: aliases?.split(' ') ?? [],
    };
  });
}
