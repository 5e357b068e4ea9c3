import type { Lesson, Page, Prose } from './types.ts';

/** Every piece of prose that a page or lesson can show, its body first. */
export function allProse(page: Page | Lesson): Prose[] {
  if (!('exercises' in page)) return [page.body];
  return [
    page.body,
    ...page.exercises.flatMap(({ task, hints, solution }) => [
      task,
      ...hints,
      solution.explanation,
    ]),
    ...page.playgrounds.map(({ prose }) => prose),
    ...page.quizzes.flatMap(({ question, choices }) => [question, ...choices.map((c) => c.body)]),
  ];
}
