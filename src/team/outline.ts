import type { Outline, OutlineChapter, OutlineExercise, OutlineLesson } from './types.ts';

export interface PlacedExercise {
  chapter: OutlineChapter;
  lesson: OutlineLesson;
  exercise: OutlineExercise;
}

/** Every exercise of the course, in order. */
export function exercisesOf({ chapters }: Outline): PlacedExercise[] {
  return chapters.flatMap((chapter) =>
    chapter.lessons.flatMap((lesson) =>
      lesson.exercises.map((exercise) => ({ chapter, lesson, exercise })),
    ),
  );
}
