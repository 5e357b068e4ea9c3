import type { Element } from '../mdx/elements.ts';
import { lineOf, originOf, type Source } from '../source.ts';
import type { Activity } from '../types.ts';

export interface LessonSource extends Source {
  lessonId: string;
}

/** One with no usable id, which has been reported, is named after its line. */
export function activityOf(
  element: Element,
  id: string | undefined,
  source: LessonSource,
): Activity {
  const name = id ?? `line-${lineOf(element)}`;
  return { id: `${source.lessonId}#${name}`, name, origin: originOf(element, source) };
}
