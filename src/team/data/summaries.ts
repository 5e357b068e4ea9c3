import { countAttempts } from '../../progress/record.ts';
import type { ProgressRecord } from '../../progress/types.ts';
import type { Database } from '../db/schema.ts';
import type { Brief, Finding } from '../types.ts';

export function toBrief(record: ProgressRecord, finding: Finding | null): Brief {
  const passed = record.passedAt !== undefined;
  // No real exercise comes near these bounds. They keep one sender from slowing every dashboard.
  const missed = record.missedBugs.filter((name) => name.length <= 200).slice(0, 100);
  return {
    passed: passed || undefined,
    attempts: countAttempts(record) || undefined,
    triedAt: passed ? undefined : (record.last ?? record.answer)?.at,
    hints: record.hintsOpened + (record.changesSeen?.length ?? 0) || undefined,
    solution: record.solutionOpenedAt !== undefined || undefined,
    missed: missed.length > 0 ? missed : undefined,
    finding: finding ?? undefined,
  };
}

export function parseSummary(body: string | null | undefined): Map<string, Brief> {
  return new Map(JSON.parse(body ?? '[]') as [string, Brief][]);
}

/** Call this while the people's rows are locked. */
export async function updateSummaries(
  tx: Database,
  changes: { personId: string; briefs: [string, Brief][] }[],
): Promise<void> {
  const changed = changes.filter(({ briefs }) => briefs.length > 0);
  if (changed.length === 0) return;
  const ids = changed.map(({ personId }) => personId);
  const before = await tx
    .selectFrom('summaries')
    .selectAll()
    .where('person_id', 'in', ids)
    .execute();
  const rows = changed.map(({ personId, briefs }) => {
    const summary = parseSummary(before.find((row) => row.person_id === personId)?.body);
    return { person_id: personId, body: JSON.stringify([...new Map([...summary, ...briefs])]) };
  });
  await tx
    .insertInto('summaries')
    .values(rows)
    .onConflict((conflict) =>
      conflict.column('person_id').doUpdateSet(({ ref }) => ({ body: ref('excluded.body') })),
    )
    .execute();
}
