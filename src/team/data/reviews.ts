import type { Database } from '../db/schema.ts';
import type { Brief, Review, Verification } from '../types.ts';
import { toBrief, updateSummaries } from './summaries.ts';
import { claimOf, lockPeople, readWork } from './work.ts';

export async function readReviews(db: Database, personId: string): Promise<Record<string, Review>> {
  const work = await readWork(db, personId);
  return Object.fromEntries(
    work.map(({ id, record, finding, reason }): [string, Review] => [
      id,
      {
        ...toBrief(record, finding),
        passedAt: record.passedAt,
        passing: record.passing,
        last: record.last,
        claim: claimOf(record),
        reason: reason || undefined,
      },
    ]),
  );
}

/** Skips any finding about a submission that has since been replaced. Returns how many were kept. */
export function saveFindings(
  db: Database,
  personId: string,
  verifications: Verification[],
): Promise<number> {
  return db.transaction().execute(async (tx) => {
    await lockPeople(tx, [personId]);
    const ids = verifications.map(({ id }) => id);
    const work = await readWork(tx, personId, ids);
    const briefs: [string, Brief][] = [];
    for (const { id, claim, finding, reason } of verifications) {
      const record = work.find((each) => each.id === id)?.record;
      if (!record || claimOf(record) !== claim) continue;
      await tx
        .updateTable('records')
        .set({ finding, reason })
        .where('person_id', '=', personId)
        .where('id', '=', id)
        .execute();
      briefs.push([id, toBrief(record, finding)]);
    }
    await updateSummaries(tx, [{ personId, briefs }]);
    return briefs.length;
  });
}
