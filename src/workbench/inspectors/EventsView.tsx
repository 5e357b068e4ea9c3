import { useState, type ReactNode } from 'react';
import type { EventDispatch, Inspection } from '../../runner/types.ts';
import { useTranslate } from '../ui/translate.ts';
import { EventRoute } from './EventRoute.tsx';

const isHeard = (dispatch: EventDispatch): boolean => dispatch.listeners.length > 0;

function Dispatch({ dispatch, first }: { dispatch: EventDispatch; first: boolean }): ReactNode {
  const t = useTranslate();
  const [isOpen, setOpen] = useState(first);
  const { type, path, listeners, defaultPrevented, depth } = dispatch;
  return (
    <li style={{ marginInlineStart: `${Math.min(depth, 4)}rem` }}>
      <details
        className="wb-card"
        open={isOpen}
        onToggle={(event) => setOpen(event.currentTarget.open)}
      >
        <summary>
          <code>
            <strong>{type}</strong>
          </code>{' '}
          <code>{path.at(-1)}</code>{' '}
          <span className="wb-muted">{t('events.listeners', { count: listeners.length })}</span>{' '}
          {listeners.some((call) => call.stopped) && (
            <span className="wb-tag wb-tone-fail">{t('events.stopped.propagation')}</span>
          )}{' '}
          {defaultPrevented && <span className="wb-tag wb-tone-warn">{t('events.prevented')}</span>}
        </summary>
        {isOpen && <EventRoute dispatch={dispatch} />}
      </details>
    </li>
  );
}

/** One click of user-event is a dozen events, so those that no listener heard are folded away. */
export function EventsView({ inspection: { events } }: { inspection: Inspection }): ReactNode {
  const t = useTranslate();
  const [showAll, setShowAll] = useState(false);
  const heard = events.filter(isHeard);
  const canFold = heard.length > 0 && heard.length < events.length;
  const shown = canFold && !showAll ? heard : events;
  return (
    <>
      <ol className="wb-stacked wb-events">
        {shown.map((dispatch) => (
          <Dispatch
            key={events.indexOf(dispatch)}
            dispatch={dispatch}
            first={dispatch === (heard[0] ?? events[0])}
          />
        ))}
      </ol>
      {canFold && (
        <label className="wb-option">
          <input type="checkbox" checked={showAll} onChange={() => setShowAll(!showAll)} />
          {t('events.unheard', { count: events.length - heard.length })}
        </label>
      )}
    </>
  );
}
