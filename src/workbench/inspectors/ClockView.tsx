import type { CSSProperties, ReactNode } from 'react';
import type { Inspection } from '../../runner/types.ts';
import { useTranslate, type Translate } from '../ui/translate.ts';
import { formatDuration, toTimeline, type TimerLane } from './timeline.ts';

function storyOf({ setAt, fired, clearedAt, pendingUntil }: TimerLane, t: Translate): string {
  const last = fired.at(-1);
  const parts = [t('clock.set', { time: formatDuration(setAt) })];
  if (last !== undefined)
    parts.push(t('clock.fired', { count: fired.length, time: formatDuration(last) }));
  if (clearedAt !== undefined) parts.push(t('clock.cleared', { time: formatDuration(clearedAt) }));
  if (pendingUntil !== undefined)
    parts.push(t('clock.pending', { time: formatDuration(pendingUntil) }));
  return parts.join(', ');
}

export function ClockView({ inspection }: { inspection: Inspection }): ReactNode {
  const t = useTranslate();
  const { timers, advances, now, start, end } = toTimeline(inspection.clock);
  const share = (ms: number): string => `${(100 * ms) / (end - start)}%`;
  const span = (from: number, to = from): CSSProperties => ({
    left: share(from - start),
    width: to > from ? share(to - from) : undefined,
  });

  return (
    <div className="wb-clock" style={{ '--wb-now': share(now - start) } as CSSProperties}>
      <div className="wb-lane wb-axis">
        <strong>{t('clock.now', { time: formatDuration(now) })}</strong>
        <div aria-hidden>
          <span>{formatDuration(start)}</span>
          <span>{formatDuration(end)}</span>
        </div>
      </div>
      <ul aria-label={t('clock.timers')}>
        {timers.map((lane, index) => {
          const { setAt, fired, clearedAt, pendingUntil } = lane;
          const stop = clearedAt ?? (pendingUntil === undefined ? (fired.at(-1) ?? now) : now);
          return (
            <li key={index} className="wb-lane">
              <p>
                <code>{lane.api ? `${lane.api}(${lane.label || '…'})` : t('clock.earlier')}</code>{' '}
                <span>{storyOf(lane, t)}</span>
              </p>
              <div className="wb-track" aria-hidden>
                <i className="wb-wait" style={span(setAt, stop)} />
                {pendingUntil !== undefined && (
                  <i className="wb-wait wb-future" style={span(now, pendingUntil)} />
                )}
                {fired.map((at, turn) => (
                  <i key={turn} className="wb-fired" style={span(at)} />
                ))}
                {clearedAt !== undefined && <i className="wb-cleared" style={span(clearedAt)} />}
                {pendingUntil !== undefined && (
                  <i className="wb-pending" style={span(pendingUntil)} />
                )}
              </div>
            </li>
          );
        })}
      </ul>
      <ul aria-label={t('clock.advances')}>
        {advances.map(({ api, at, to }, index) => (
          <li key={index} className="wb-lane">
            <p>
              <code>{api}</code>{' '}
              <span>
                {t('clock.advance', { from: formatDuration(at), to: formatDuration(to) })}
              </span>
            </p>
            <div className="wb-track" aria-hidden>
              <i className="wb-advance" style={span(at, to)} />
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
