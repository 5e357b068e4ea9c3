import { canonical, compareText } from './canonical.ts';
import { RECORD_VERSION } from './record.ts';
import type { Draft, ProgressRecord, Tally } from './types.ts';

/**
 * Joins two copies of a record. Order, grouping and repetition make no difference, so tabs,
 * devices and files may exchange copies in any way and still end up the same.
 */
export function merge(a: ProgressRecord, b: ProgressRecord): ProgressRecord {
  const changesSeen = union(a.changesSeen, b.changesSeen);
  return {
    version: RECORD_VERSION,
    drafts: survivors([...a.drafts, ...b.drafts]),
    attempts: joinTallies([a.attempts, b.attempts]),
    missedBugs: union(a.missedBugs, b.missedBugs),
    hintsOpened: Math.max(a.hintsOpened, b.hintsOpened),
    // Left out while empty, so that records from before this field keep their hashes.
    ...(changesSeen.length > 0 && { changesSeen }),
    passedAt: earlier(a.passedAt, b.passedAt),
    solutionOpenedAt: earlier(a.solutionOpenedAt, b.solutionOpenedAt),
    passing: later(a.passing, b.passing),
    last: later(a.last, b.last),
    answer: later(a.answer, b.answer),
    visit: later(a.visit, b.visit),
  };
}

function union(a: string[] = [], b: string[] = []): string[] {
  return [...new Set([...a, ...b])].sort();
}

export function joinTallies(tallies: Tally[]): Tally {
  const highest = new Map<string, number>();
  for (const [writer, count] of tallies.flatMap((tally) => Object.entries(tally))) {
    highest.set(writer, Math.max(count, highest.get(writer) ?? 0));
  }
  return Object.fromEntries(highest);
}

/** Clocks cannot be trusted to say which draft replaces which; what each has seen can. */
function survivors(drafts: Draft[]): Draft[] {
  const current = drafts.filter(
    (draft) => !drafts.some((other) => hasSeen(other, draft) && !hasSeen(draft, other)),
  );
  if (current.length < 2) return current;
  return [...new Map(current.map((draft) => [canonical(draft), draft])).values()].sort(newestFirst);
}

function hasSeen(a: Draft, b: Draft): boolean {
  return Object.entries(b.seen).every(([writer, count]) => (a.seen[writer] ?? 0) >= count);
}

function newestFirst(a: { at: number }, b: { at: number }): number {
  return b.at - a.at || compareText(canonical(a), canonical(b));
}

function later<T extends { at: number }>(a?: T, b?: T): T | undefined {
  return a && b ? (newestFirst(a, b) <= 0 ? a : b) : (a ?? b);
}

function earlier(a?: number, b?: number): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.min(a, b);
}
