import { splitId } from '../progress/record.ts';
import type { Brief, Cohort, OutlineLesson } from './types.ts';

/** This many checks without a pass count as being stuck. */
export const STUCK_AFTER = 3;

/** How a person stands in a lesson, and the character that says so in a dashboard's row. */
export const CELLS = {
  done: 'd',
  started: 's',
  stuck: '!',
  flagged: 'x',
  new: '.',
  unassigned: '-',
} as const;

export type Standing = keyof typeof CELLS;

export function isAssigned(chapterId: string, cohort: Cohort | null | undefined): boolean {
  return !cohort?.chapterIds.length || cohort.chapterIds.includes(chapterId);
}

/** A person who has not been back since a lesson was renamed still has it under a former id. */
export function storedId(
  work: Map<string, Brief>,
  lesson: OutlineLesson,
  id: string,
): string | undefined {
  if (work.has(id)) return id;
  return lesson.aliases.map((alias) => alias + splitId(id)[1]).find((former) => work.has(former));
}

export function findWork<T extends Brief>(
  work: Map<string, T>,
  lesson: OutlineLesson,
  id: string,
): T | undefined {
  return work.get(storedId(work, lesson, id) ?? id);
}

export function exerciseStanding(brief: Brief | undefined): Exclude<Standing, 'unassigned'> {
  if (!brief) return 'new';
  if (brief.passed) return brief.finding === 'fails' ? 'flagged' : 'done';
  return (brief.attempts ?? 0) >= STUCK_AFTER ? 'stuck' : 'started';
}

/** Done means what it does on the learner's own pages, except that a flagged pass does not count. */
export function lessonStanding(work: Map<string, Brief>, lesson: OutlineLesson): Standing {
  const exercises = lesson.exercises.map(({ id }) => findWork(work, lesson, id));
  const quizzes = lesson.quizIds.map((id) => findWork(work, lesson, id));
  const required = exercises.length > 0 ? exercises : quizzes;
  if (required.length === 0) return findWork(work, lesson, lesson.id) ? 'done' : 'new';
  const standings = exercises.map(exerciseStanding);
  if (standings.includes('flagged')) return 'flagged';
  if (standings.includes('stuck')) return 'stuck';
  if (required.every((brief) => brief?.passed)) return 'done';
  return exercises.some(Boolean) || quizzes.some(Boolean) ? 'started' : 'new';
}
