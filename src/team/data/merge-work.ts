import { canonical, hashText } from '../../progress/canonical.ts';
import { merge } from '../../progress/merge.ts';
import { readRecord } from '../../progress/read-record.ts';
import { EMPTY_RECORD } from '../../progress/record.ts';
import type { ProgressRecord } from '../../progress/types.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Brief } from '../types.ts';
import { toBrief } from './summaries.ts';
import { claimOf, type Stored, type StoredRow } from './work.ts';

const EMPTY_BODY = canonical(EMPTY_RECORD);
/** Counted for each record, so that the quota also bounds how many there are. */
const ROW_BYTES = 4096;

export type Outcome =
  | { hash: string; /** Present when it holds more than was sent. */ record?: ProgressRecord }
  | Refusal;

/** The records that one person sends in one request. */
export interface Save {
  personId: string;
  sent: Map<string, ProgressRecord>;
}

export interface Merged {
  personId: string;
  outcomes: Map<string, Outcome>;
  /** Only those that have changed, as with the briefs. */
  rows: StoredRow[];
  briefs: [string, Brief][];
  /** All that the person then has stored. */
  bytes: number;
}

/** What a save does to the person's stored records. */
export function mergeWork({ personId, sent }: Save, stored: Stored[], storedBytes: number): Merged {
  let bytes = storedBytes;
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

    const growth = Buffer.byteLength(body) - (before ? Buffer.byteLength(before.body) : -ROW_BYTES);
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
  return { personId, outcomes, rows, briefs, bytes };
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
