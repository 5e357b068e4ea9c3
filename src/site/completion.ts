import type { ProgressRecord } from '../progress/types.ts';

export type LessonState = 'new' | 'started' | 'done';

/** A lesson, with the names of its exercises and of its quizzes. */
export interface LessonActivities {
  id: string;
  exercises: string[];
  quizzes: string[];
}

/**
 * A lesson is done when its exercises are passed. One without exercises needs its questions
 * answered correctly, and one with neither needs only a visit.
 */
export function lessonState(
  { id, exercises, quizzes }: LessonActivities,
  recordOf: (id: string) => ProgressRecord | undefined,
): LessonState {
  const records = (names: string[]): (ProgressRecord | undefined)[] =>
    names.map((name) => recordOf(`${id}#${name}`));
  const required = records(exercises.length > 0 ? exercises : quizzes);
  if (required.length === 0) return recordOf(id)?.visit ? 'done' : 'new';
  if (required.every((record) => record?.passedAt !== undefined)) return 'done';
  const touched = records([...exercises, ...quizzes]).some(
    (record) => record?.drafts[0] ?? record?.last ?? record?.answer ?? record?.passedAt,
  );
  return touched ? 'started' : 'new';
}
