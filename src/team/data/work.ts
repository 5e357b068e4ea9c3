import { canonical } from '../../progress/canonical.ts';
import { readRecord } from '../../progress/read-record.ts';
import type { ProgressRecord } from '../../progress/types.ts';
import type { Database, Tables } from '../db/schema.ts';
import { Refusal } from '../refusal.ts';
import { hashToken } from './tokens.ts';

export type StoredRow = Tables['records'];
export type Stored = StoredRow & { record: ProgressRecord };

export const toStored = (row: StoredRow): Stored => ({
  ...row,
  record: readRecord(JSON.parse(row.body)),
});

export function claimOf(record: ProgressRecord): string | undefined {
  if (record.passedAt === undefined) return undefined;
  return hashToken(canonical(record.passing?.files ?? null));
}

export async function readWork(db: Database, personId: string, ids?: string[]): Promise<Stored[]> {
  if (ids?.length === 0) return [];
  const all = db.selectFrom('records').selectAll().where('person_id', '=', personId);
  const rows = await (ids ? all.where('id', 'in', ids) : all.orderBy('id')).execute();
  return rows.map(toStored);
}

export async function readHashes(db: Database, personId: string): Promise<Record<string, string>> {
  const query = db.selectFrom('records').select(['id', 'hash']).where('person_id', '=', personId);
  return Object.fromEntries((await query.execute()).map(({ id, hash }) => [id, hash]));
}

/** Makes each person's writes take turns, across instances too. Gives the bytes that each has stored. */
export async function lockPeople(tx: Database, ids: string[]): Promise<Map<string, number>> {
  const rows = await tx
    .updateTable('people')
    .set((person) => ({ stored_bytes: person.ref('stored_bytes') }))
    .where('id', 'in', ids)
    .returning(['id', 'stored_bytes'])
    .execute();
  if (rows.length < ids.length) throw new Refusal(404, 'team.error.noPerson');
  return new Map(rows.map((row) => [row.id, row.stored_bytes]));
}
