import { useRef, useState } from 'react';
import { api } from '../client/session.ts';
import type { DashboardRow, Outline } from '../types.ts';
import { usePage } from '../ui/Frame.tsx';

interface Tally {
  running: boolean;
  total: number;
  holds: number;
  earlier: number;
  fails: number;
  skipped: number;
}

export interface Verifier {
  /** Of the run under way, or the last one. */
  tally?: Tally;
  start: (outline: Outline, rows: DashboardRow[], again: boolean) => void;
  stop: () => void;
}

export const countPasses = (row: DashboardRow, again: boolean): number =>
  again ? row.passed + row.flagged.length : row.unverified;

export function useVerify(): Verifier {
  const { act } = usePage();
  const [tally, setTally] = useState<Tally>();
  const stopper = useRef<AbortController>(undefined);

  async function run(outline: Outline, rows: DashboardRow[], again: boolean): Promise<void> {
    const waiting = rows.filter((row) => countPasses(row, again) > 0);
    const total = waiting.reduce((sum, row) => sum + countPasses(row, again), 0);
    const now = { running: true, total, holds: 0, earlier: 0, fails: 0, skipped: 0 };
    stopper.current = new AbortController();
    const { signal } = stopper.current;
    setTally({ ...now });
    try {
      const { verify } = await import('../verify/verify.ts');
      await verify({
        api,
        outline,
        again,
        signal,
        personIds: waiting.map(({ id }) => id),
        onJudged(judgement) {
          now[judgement?.finding ?? 'skipped']++;
          setTally({ ...now });
        },
      });
    } finally {
      setTally({ ...now, running: false });
    }
  }

  return {
    tally,
    start: (...args) => void act(() => run(...args)),
    stop: () => stopper.current?.abort(),
  };
}
