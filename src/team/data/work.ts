import { canonical, hashText } from '../../progress/canonical.ts';
import { merge } from '../../progress/merge.ts';
import { readRecord } from '../../progress/read-record.ts';
import { EMPTY_RECORD } from '../../progress/record.ts';
import type { ProgressRecord } from '../../progress/types.ts';
import type { Database, Tables } from '../db/schema.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Brief } from '../types.ts';
import { toBrief, updateSummary } from './summaries.ts';
import { hashToken } from './tokens.ts';

type StoredRow = Tables['records'];
export type Stored = StoredRow & { record: ProgressRecord };

const EMPTY_BODY = canonical(EMPTY_RECORD);
/** Counted for each record, so that the quota also bounds how many there are. */
const ROW_BYTES = 4096;

export type Outcome =
  | { hash: string; /** Present when it holds more than was sent. */ record?: ProgressRecord }
  | Refusal;

export function claimOf(record: ProgressRecord): string | undefined {
  if (record.passedAt === undefined) return undefined;
  return hashToken(canonical(record.passing?.files ?? null));
}

export async function readWork(db: Database, personId: string, ids?: string[]): Promise<Stored[]> {
  if (ids?.length === 0) return [];
  const all = db.selectFrom('records').selectAll().where('person_id', '=', personId);
  const rows = await (ids ? all.where('id', 'in', ids) : all.orderBy('id')).execute();
  return rows.map((row) => ({ ...row, record: readRecord(JSON.parse(row.body)) }));
}

export async function readHashes(db: Database, personId: string): Promise<Record<string, string>> {
  const query = db.selectFrom('records').select(['id', 'hash']).where('person_id', '=', personId);
  return Object.fromEntries((await query.execute()).map(({ id, hash }) => [id, hash]));
}

/** Makes one person's writes take turns, across instances too. Returns the bytes they have stored. */
export async function lockPerson(tx: Database, personId: string): Promise<number> {
  const row = await tx
    .updateTable('people')
    .set((person) => ({ stored_bytes: person.ref('stored_bytes') }))
    .where('id', '=', personId)
    .returning('stored_bytes')
    .executeTakeFirst();
  if (!row) throw new Refusal(404, 'team.error.noPerson');
  return row.stored_bytes;
}

/** Merges records into what is stored. They are on disk when this resolves. */
export function saveWork(
  db: Database,
  personId: string,
  sent: Map<string, ProgressRecord>,
): Promise<Map<string, Outcome>> {
  return db.transaction().execute(async (tx) => {
    let bytes = await lockPerson(tx, personId);
    const stored = await readWork(tx, personId, [...sent.keys()]);
    const outcomes = new Map<string, Outcome>();
    const rows: StoredRow[] = [];
    const briefs: [string, Brief][] = [];
    for (const [id, incoming] of sent) {
      const before = stored.find((each) => each.id === id);
      const record = merge(before?.record ?? EMPTY_RECORD, incoming);
      const body = canonical(record);
      const hash = hashText(body);
      outcomes.set(id, { hash, record: body === canonical(incoming) ? undefined : record });
      if (body === (before?.body ?? EMPTY_BODY)) continue;

      const growth =
        Buffer.byteLength(body) - (before ? Buffer.byteLength(before.body) : -ROW_BYTES);
      const refusal = overLimit(record, body, bytes + growth);
      if (refusal) {
        outcomes.set(id, refusal);
        continue;
      }
      bytes += growth;
      const sameClaim = before?.finding && claimOf(before.record) === claimOf(record);
      const { finding, reason } = sameClaim ? before : { finding: null, reason: null };
      rows.push({ person_id: personId, id, hash, finding, reason, body });
      const brief = toBrief(record, finding);
      const briefBefore = before && toBrief(before.record, before.finding);
      if (JSON.stringify(brief) !== JSON.stringify(briefBefore)) briefs.push([id, brief]);
    }
    if (rows.length > 0) await writeRows(tx, personId, rows, bytes);
    await updateSummary(tx, personId, briefs);
    return outcomes;
  });
}

function overLimit(record: ProgressRecord, body: string, total: number): Refusal | undefined {
  const tooLarge = Buffer.byteLength(body) > LIMITS.recordBytes;
  if (tooLarge || !isReadable(record)) {
    return new Refusal(413, 'team.error.recordTooLarge', { limit: LIMITS.recordBytes / 1024 });
  }
  if (total > LIMITS.personBytes) {
    return new Refusal(413, 'team.error.quota', { limit: LIMITS.personBytes / 2 ** 20 });
  }
  return undefined;
}

/** Two lists that each fit the format can be too long for it once joined. */
function isReadable(record: ProgressRecord): boolean {
  try {
    readRecord(record);
    return true;
  } catch {
    return false;
  }
}

async function writeRows(
  tx: Database,
  personId: string,
  rows: StoredRow[],
  bytes: number,
): Promise<void> {
  await tx
    .insertInto('records')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['person_id', 'id']).doUpdateSet(({ ref }) => ({
        hash: ref('excluded.hash'),
        finding: ref('excluded.finding'),
        reason: ref('excluded.reason'),
        body: ref('excluded.body'),
      })),
    )
    .execute();
  await tx
    .updateTable('people')
    .set({ stored_bytes: bytes, active_at: Date.now() })
    .where('id', '=', personId)
    .execute();
}
