import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { getProgress } from '../../progress/index.ts';
import { useSaved } from '../state/use-workspace.ts';
import { Button } from '../ui/Button.tsx';
import { useTranslate } from '../ui/translate.ts';

interface HintsProps {
  id: string;
  hintsHtml: string[];
  ready: boolean;
}

export function Hints({ id, hintsHtml, ready }: HintsProps): ReactNode {
  const t = useTranslate();
  const list = useRef<HTMLOListElement>(null);
  const opened = useSaved(id, (record) => record.hintsOpened);
  const total = hintsHtml.length;

  function openNext(): void {
    flushSync(() => getProgress().openHints(id, opened + 1));
    // The focus has the hint read out, and is not lost when the button goes.
    list.current?.querySelector<HTMLElement>(':scope > :last-child')?.focus();
  }

  return (
    <>
      {opened > 0 && (
        <ol className="wb-hints" ref={list}>
          {hintsHtml.slice(0, opened).map((html, index) => (
            <li key={index} tabIndex={-1}>
              <span className="wb-label">{t('hint.number', { number: index + 1, total })}</span>
              <div className="wb-prose" dangerouslySetInnerHTML={{ __html: html }} />
            </li>
          ))}
        </ol>
      )}
      {opened < total && (
        <Button icon="bulb" disabled={!ready} onClick={openNext}>
          {t(opened === 0 ? 'hint.first' : 'hint.next')}
        </Button>
      )}
    </>
  );
}
