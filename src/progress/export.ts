import type { ProgressStore } from './store.ts';
import type { ProgressRecord } from './types.ts';

export const EXPORT_FORMAT = 'redgreen-progress';
export const EXPORT_VERSION = 1;

/** The text of an export file. Import reads `records` and ignores whatever else is in `more`. */
export function formatExport(records: [string, ProgressRecord][], more: object = {}): string {
  const file = {
    format: EXPORT_FORMAT,
    version: EXPORT_VERSION,
    exportedAt: new Date().toISOString(),
    ...more,
    records: Object.fromEntries(records),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Includes work held only in memory, and the records that were set aside. */
export function exportProgress(store: ProgressStore): string {
  const records = store.ids().map((id): [string, ProgressRecord] => [id, store.get(id)]);
  return formatExport(records, { setAside: store.setAside() });
}

export function exportFileName(): string {
  return `${EXPORT_FORMAT}-${new Date().toISOString().slice(0, 10)}.json`;
}

export function downloadProgress(store: ProgressStore): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([exportProgress(store)], { type: 'application/json' }));
  link.download = exportFileName();
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
