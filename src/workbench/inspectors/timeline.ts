import type { ClockEntry } from '../../runner/types.ts';

export interface TimerLane {
  api: string;
  label: string;
  setAt: number;
  due: number;
  fired: number[];
  clearedAt?: number;
  /** When it would fire next, if it was still waiting at the end of the test. */
  pendingUntil?: number;
}

export interface Timeline {
  timers: TimerLane[];
  advances: Extract<ClockEntry, { kind: 'advance' }>[];
  /** Where the clock stood when the test ended. */
  now: number;
  start: number;
  /** Later than `start`, even if no time passed. */
  end: number;
}

/** Gathers the clock's log into one lane for each timer. */
export function toTimeline(entries: ClockEntry[]): Timeline {
  const timers: TimerLane[] = [];
  // A clock that is installed anew may use an id again, so the latest holder of an id gets it.
  const byId = new Map<number, TimerLane>();
  const advances = entries.filter((entry) => entry.kind === 'advance');

  for (const entry of entries) {
    if (entry.kind === 'advance') continue;
    let lane = byId.get(entry.id);
    if (entry.kind === 'set' || !lane) {
      // Without a `set`, the timer is from before this test.
      const { api, label } = entry.kind === 'set' ? entry : { api: '', label: '' };
      lane = { api, label, setAt: entry.at, due: 'due' in entry ? entry.due : entry.at, fired: [] };
      byId.set(entry.id, lane);
      timers.push(lane);
    }
    if (entry.kind === 'fired') lane.fired.push(entry.at);
    if (entry.kind === 'cleared') lane.clearedAt = entry.at;
    if (entry.kind === 'pending') lane.pendingUntil = entry.due;
  }

  const passed = [...entries.map(({ at }) => at), ...advances.map(({ to }) => to)];
  const start = Math.min(...passed);
  const now = Math.max(...passed);
  const end = Math.max(now, start + 1, ...timers.map((lane) => lane.pendingUntil ?? now));
  return { timers, advances, now, start, end };
}

const UNITS = [
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
  ['ms', 1],
] as const;

/** Exact, since being off by one millisecond is what the learner may be looking for. */
export function formatDuration(ms: number): string {
  let rest = Math.abs(ms);
  const parts = UNITS.flatMap(([unit, size]) => {
    const amount = size === 1 ? Number(rest.toFixed(3)) : Math.floor(rest / size);
    rest -= amount * size;
    return amount > 0 ? [`${amount} ${unit}`] : [];
  });
  return (ms < 0 ? '−' : '') + (parts.join(' ') || '0 ms');
}
