import { countAttempts } from '../../progress/record.ts';
import type { ProgressRecord } from '../../progress/types.ts';
import type { Database } from '../db/schema.ts';
import type { Brief, Finding } from '../types.ts';

export function toBrief(record: ProgressRecord, finding: Finding | null): Brief {
  const passed = record.passedAt !== undefined;
  // No real exercise comes near these bounds. They keep one sender from slowing every dashboard.
  const missed = record.missedBugs.filter((name) => name.length <= 200).slice(0, 30);
  return {
    passed: passed || undefined,
    attempts: countAttempts(record) || undefined,
    triedAt: passed ? undefined : (record.last ?? record.answer)?.at,
    hints: record.hintsOpened || undefined,
    solution: record.solutionOpenedAt !== undefined || undefined,
    missed: missed.length > 0 ? missed : undefined,
    finding: finding ?? undefined,
  };
}

export function parseSummary(body: string | null | undefined): Map<string, Brief> {
  return new Map(JSON.parse(body ?? '[]') as [string, Brief][]);
}

/** Call this while the person's row is locked. */
export async function updateSummary(
  tx: Database,
  personId: string,
  changes: [string, Brief][],
): Promise<void> {
  if (changes.length === 0) return;
  const row = await tx
    .selectFrom('summaries')
    .select('body')
    .where('person_id', '=', personId)
    .executeTakeFirst();
  const body = JSON.stringify([...new Map([...parseSummary(row?.body), ...changes])]);
  await tx
    .insertInto('summaries')
    .values({ person_id: personId, body })
    .onConflict((conflict) => conflict.column('person_id').doUpdateSet({ body }))
    .execute();
}
