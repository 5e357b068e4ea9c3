import { listCohorts } from '../data/cohorts.ts';
import type { Database } from '../db/schema.ts';
import { exercisesOf } from '../outline.ts';
import { findWork } from '../standing.ts';
import type { Dashboard, DashboardRow, MissedBug, Outline } from '../types.ts';
import { readMembers } from './members.ts';
import { toRow } from './row.ts';

const BUGS_SHOWN = 10;

export async function buildDashboard(
  db: Database,
  outline: Outline,
  cohortId?: string,
): Promise<Dashboard> {
  const cohorts = await listCohorts(db);
  const rows: DashboardRow[] = [];
  // Counted by the course's own names, so a bug that was removed or made up is not charted.
  const tallies = exercisesOf(outline).map(({ lesson, exercise: { id, bugs } }) => ({
    lesson,
    id,
    bugs: bugs.map((name): MissedBug => ({ exerciseId: id, name, missed: 0, tried: 0 })),
  }));
  for await (const member of readMembers(db, cohortId)) {
    rows.push(toRow(member, outline, cohorts));
    for (const { lesson, id, bugs } of tallies) {
      const brief = findWork(member.work, lesson, id);
      if (!brief?.attempts) continue;
      for (const bug of bugs) {
        bug.tried++;
        if (brief.missed?.includes(bug.name)) bug.missed++;
      }
    }
  }
  const bugs = tallies
    .flatMap((tally) => tally.bugs)
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed - a.missed || a.tried - b.tried);
  return { cohorts, rows, bugs: bugs.slice(0, BUGS_SHOWN) };
}
