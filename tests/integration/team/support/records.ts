import { EMPTY_RECORD } from '../../../../src/progress/record.ts';
import type { Files, ProgressRecord } from '../../../../src/progress/types.ts';

export function drafted(
  text: string,
  seen: Record<string, number> = { laptop: 1 },
): ProgressRecord {
  return { ...EMPTY_RECORD, drafts: [{ files: { 'a.test.js': text }, starter: 's', at: 1, seen }] };
}

export function passed(files: Files = { 'a.test.js': 'passing' }, at = 2): ProgressRecord {
  const last = { files, starter: 's', at, passed: true, checks: [] };
  return { ...EMPTY_RECORD, attempts: { laptop: 1 }, passedAt: at, passing: last, last };
}

export function failed(attempts: number, missedBugs: string[] = []): ProgressRecord {
  const checks = missedBugs.map((name) => ({ kind: 'bug', name, passed: false }));
  const last = { files: { 'a.test.js': 'failing' }, starter: 's', at: 2, passed: false, checks };
  return { ...EMPTY_RECORD, attempts: { laptop: attempts }, missedBugs, last };
}
