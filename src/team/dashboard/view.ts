import { exercisesOf, type PlacedExercise } from '../outline.ts';
import type { Dashboard, Outline } from '../types.ts';
import type { Place } from './place.ts';

/** What each view of the dashboard is given. */
export interface ViewProps {
  outline: Outline;
  dashboard: Dashboard;
  place: Place;
}

/** The course's titles put `code` between backticks. */
export const plain = (title: string): string => title.replaceAll('`', '');

export function exercisesById(outline: Outline): Map<string, PlacedExercise> {
  return new Map(exercisesOf(outline).map((placed) => [placed.exercise.id, placed]));
}
