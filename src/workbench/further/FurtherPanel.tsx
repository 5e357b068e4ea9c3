import { useState, type ReactNode } from 'react';
import { lineAt } from '../../mutation/syntax.ts';
import { StopNotice } from '../results/StopNotice.tsx';
import { Button } from '../ui/Button.tsx';
import DiffView from '../ui/DiffView.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate } from '../ui/translate.ts';
import { describeSearch, type FurtherOutcome } from './outcome.ts';

const SHOWN_AT_FIRST = 10;

interface FurtherPanelProps {
  outcome: FurtherOutcome;
  onRetry: () => void;
}

export default function FurtherPanel({ outcome, onRetry }: FurtherPanelProps): ReactNode {
  const t = useTranslate();
  const [showsAll, setShowsAll] = useState(false);
  const { isExercise, running, search, obstacle, stop } = outcome;
  const summary = <Ticks text={describeSearch(outcome, t)} />;
  if (obstacle)
    return (
      <Notice tone="info">
        <p>{summary}</p>
      </Notice>
    );
  if (!search)
    return stop ? (
      <StopNotice stop={stop} onRetry={onRetry} />
    ) : (
      <p className="wb-empty">{summary}</p>
    );

  const { code, survivors } = search;
  const shown = showsAll ? survivors : survivors.slice(0, SHOWN_AT_FIRST);
  const isClean = !running && !stop && survivors.length === 0;
  return (
    <div className="wb-stacked">
      {stop && stop.reason !== 'cancelled' && <StopNotice stop={stop} onRetry={onRetry} />}
      <Notice
        tone={isClean ? 'pass' : 'info'}
        icon={isClean ? 'tick' : undefined}
        title={describeSearch(outcome, t)}
        actions={
          stop?.reason === 'cancelled' && <Button onClick={onRetry}>{t('further.again')}</Button>
        }
      >
        <p>{t(isExercise ? 'further.exercise' : 'further.playground')}</p>
      </Notice>
      <ul className="wb-stacked">
        {shown.map(({ path, start, text }) => (
          <li key={path + text}>
            <DiffView
              before={code}
              after={{ [path]: text }}
              context={1}
              line={lineAt(code[path] ?? '', start)}
            />
          </li>
        ))}
      </ul>
      {shown.length < survivors.length && (
        <Button onClick={() => setShowsAll(true)}>
          {t('showAll', { count: survivors.length })}
        </Button>
      )}
    </div>
  );
}
