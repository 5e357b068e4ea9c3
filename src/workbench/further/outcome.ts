import type { Obstacle, Search } from '../../grader/survivors.ts';
import type { Stop } from '../../runner/types.ts';
import type { Translate } from '../ui/translate.ts';

export interface FurtherOutcome {
  isExercise: boolean;
  running: boolean;
  search?: Search;
  obstacle?: Obstacle;
  /** Why it ended early. What it had found by then stands. */
  stop?: Stop;
}

export function describeSearch(
  { running, search, obstacle, stop }: FurtherOutcome,
  t: Translate,
): string {
  if (obstacle) return t(`further.${obstacle}`);
  if (!search) return t(stop ? `stop.${stop.reason}` : 'further.pending');
  const { tried, total, survivors } = search;
  const progress = t(running || stop ? 'further.partly' : 'further.all', { tried, count: total });
  const count = survivors.length;
  if (count === 0 && running) return progress;
  return `${progress} ${count > 0 ? t('further.survivors', { count }) : t('further.none')}`;
}
