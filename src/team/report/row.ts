import { CELLS, exerciseStanding, findWork, isAssigned, lessonStanding } from '../standing.ts';
import type { Brief, Cohort, DashboardRow, Outline } from '../types.ts';
import type { Member } from './members.ts';

/** One person's line of the dashboard. */
export function toRow({ person, work }: Member, outline: Outline, cohorts: Cohort[]): DashboardRow {
  const cohort = cohorts.find(({ id }) => id === person.cohortId);
  const counts = { done: 0, assigned: 0, passed: 0, unverified: 0 };
  const row: DashboardRow = { ...person, ...counts, cells: '', stuck: [], flagged: [] };
  for (const chapter of outline.chapters) {
    const assigned = isAssigned(chapter.id, cohort);
    for (const lesson of chapter.lessons) {
      const standing = lessonStanding(work, lesson);
      row.cells += CELLS[standing === 'new' && !assigned ? 'unassigned' : standing];
      if (assigned) row.assigned++;
      if (assigned && standing === 'done') row.done++;
      for (const { id } of lesson.exercises) addExercise(row, id, findWork(work, lesson, id));
    }
  }
  return row;
}

function addExercise(row: DashboardRow, exerciseId: string, brief: Brief | undefined): void {
  if (!brief) return;
  const { attempts = 0, hints = 0, triedAt } = brief;
  const standing = exerciseStanding(brief);
  if (standing === 'stuck') row.stuck.push({ exerciseId, attempts, hints, triedAt });
  if (standing === 'flagged') row.flagged.push(exerciseId);
  if (standing === 'done') row.passed++;
  if (brief.passed && !brief.finding) row.unverified++;
}
