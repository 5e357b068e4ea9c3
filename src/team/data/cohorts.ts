import type { Database } from '../db/schema.ts';
import { Refusal } from '../refusal.ts';
import type { Cohort } from '../types.ts';

export async function listCohorts(db: Database): Promise<Cohort[]> {
  const rows = await db.selectFrom('cohorts').selectAll().execute();
  return rows
    .map(({ id, name, due, chapter_ids }) => ({
      id,
      name,
      due,
      chapterIds: JSON.parse(chapter_ids) as string[],
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function getCohort(db: Database, id: string): Promise<Cohort> {
  const cohort = (await listCohorts(db)).find((each) => each.id === id);
  if (!cohort) throw new Refusal(404, 'team.error.noCohort');
  return cohort;
}

export async function saveCohort(db: Database, { chapterIds, ...cohort }: Cohort): Promise<void> {
  const row = { ...cohort, chapter_ids: JSON.stringify(chapterIds) };
  await db
    .insertInto('cohorts')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();
}
