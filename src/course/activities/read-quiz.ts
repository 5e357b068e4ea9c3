import { attributesOf, proseOf, takeElements, type Element } from '../mdx/elements.ts';
import { lineOf } from '../source.ts';
import type { Quiz } from '../types.ts';
import { activityOf, type LessonSource } from './activity.ts';

export function readQuiz(element: Element, source: LessonSource): Quiz {
  const { id } = attributesOf(element, 'Quiz', source);
  const choices = takeElements(element, 'Choice').map((choice) => {
    const { correct = false, why = '' } = attributesOf(choice, 'Choice', source);
    return { body: proseOf(choice), correct, why };
  });
  if (!choices.some((choice) => choice.correct)) {
    const fix = 'Mark one, as in <Choice correct why="…">.';
    source.report(lineOf(element), 'This quiz has no correct choice.', fix);
  }
  return { ...activityOf(element, id, source), question: proseOf(element), choices };
}
