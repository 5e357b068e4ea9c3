import { EXPORT_FORMAT, EXPORT_VERSION } from './export.ts';
import { readId, readRecord } from './read-record.ts';
import { isObject, mapOf } from './shape.ts';
import type { ProgressStore } from './store.ts';
import { STRINGS } from './strings.ts';
import type { ProgressRecord } from './types.ts';

const LIMIT_MB = 20;

export type ImportResult =
  /** `changed` of the file's `total` records held something new. */
  { ok: true; total: number; changed: number } | { ok: false; message: string };

interface Refusal {
  key: keyof typeof STRINGS;
  values?: Record<string, string | number>;
}

/** Merges an export file into the store. A file with any fault changes nothing. */
export async function importProgress(
  store: ProgressStore,
  file: Blob,
  strings: Record<string, string> = {},
): Promise<ImportResult> {
  const records = await readExport(file);
  if (!Array.isArray(records)) {
    const { key, values } = records;
    const template = strings[key] ?? STRINGS[key];
    const message = template.replace(/\{(\w+)\}/g, (_, name: string) => String(values?.[name]));
    return { ok: false, message };
  }
  const changed = records.filter(([id, record]) => store.add(id, record)).length;
  return { ok: true, total: records.length, changed };
}

async function readExport(file: Blob): Promise<[string, ProgressRecord][] | Refusal> {
  if (file.size > LIMIT_MB * 2 ** 20) {
    return { key: 'progress.import.tooLarge', values: { limit: LIMIT_MB } };
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()))?.trim();
  if (text === undefined) return { key: 'progress.import.encoding' };
  if (text === '') return { key: 'progress.import.empty' };
  try {
    const data: unknown = JSON.parse(text);
    if (!isObject(data) || data.format !== EXPORT_FORMAT) {
      return { key: 'progress.import.notExport' };
    }
    if (typeof data.version === 'number' && data.version > EXPORT_VERSION) {
      return { key: 'progress.import.newer', values: { version: data.version } };
    }
    if (data.version !== EXPORT_VERSION) throw new Error(`version should be ${EXPORT_VERSION}`);
    const records = Object.entries(mapOf(readRecord)(data.records, 'records'));
    return records.map(([id, record]) => [readId(id, 'each key of records'), record]);
  } catch (error) {
    const key = error instanceof SyntaxError ? 'notJson' : 'damaged';
    return { key: `progress.import.${key}`, values: { detail: (error as Error).message } };
  }
}

/** An export starts with an ASCII character, so a zero byte there marks UTF-16 as well as a BOM. */
function decode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
