import { useState, type ReactNode } from 'react';
import type { ConsoleEntry } from '../../runner/types.ts';
import { Button } from '../ui/Button.tsx';
import { useTranslate } from '../ui/translate.ts';
import { AnsiText } from './AnsiText.tsx';
import { LocationLink } from './LocationLink.tsx';

const FIRST_ENTRIES = 50;

export function ConsoleOutput({ entries }: { entries: ConsoleEntry[] }): ReactNode {
  const t = useTranslate();
  const [limit, setLimit] = useState(FIRST_ENTRIES);
  if (entries.length === 0) return null;
  return (
    <div className="wb-console" role="group" aria-label={t('console')}>
      {entries.slice(0, limit).map(({ type, message, location }, index) => (
        <div key={index} className="wb-log" data-type={type}>
          <div className="wb-log-origin">
            <span>console.{type}</span>
            <LocationLink location={location} />
          </div>
          <AnsiText text={message} />
        </div>
      ))}
      {entries.length > limit && (
        <Button onClick={() => setLimit(Infinity)}>
          {t('showAll', { count: entries.length })}
        </Button>
      )}
    </div>
  );
}
