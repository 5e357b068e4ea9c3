import type { ReactNode } from 'react';
import type { Stop } from '../../runner/types.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate } from '../ui/translate.ts';
import { stripAnsi } from './ansi.ts';

export function StopNotice({ stop, onRetry }: { stop: Stop; onRetry: () => void }): ReactNode {
  const t = useTranslate();
  const isOurFault = ['download', 'crash', 'interrupted'].includes(stop.reason);
  const place = [stop.file, stop.test].filter(Boolean).join(' › ');
  return (
    <Notice
      tone={stop.reason === 'cancelled' ? 'info' : isOurFault ? 'warn' : 'fail'}
      title={t(`stop.${stop.reason}`)}
      actions={isOurFault && <Button onClick={onRetry}>{t('retry')}</Button>}
    >
      <p>
        <Ticks text={stripAnsi(stop.message)} />
      </p>
      {place && <p>{t('stop.during', { place })}</p>}
    </Notice>
  );
}
