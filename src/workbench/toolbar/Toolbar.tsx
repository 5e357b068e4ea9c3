import type { PropsWithChildren, ReactNode } from 'react';
import type { Bench } from '../state/use-bench.ts';
import { Button } from '../ui/Button.tsx';
import { useTranslate } from '../ui/translate.ts';

export function Toolbar({ bench, children }: PropsWithChildren<{ bench: Bench }>): ReactNode {
  const t = useTranslate();
  const disabled = !bench.ready;
  return (
    <div className="wb-toolbar">
      <Button
        look="primary"
        icon="play"
        title={t('run.shortcut')}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        disabled={disabled}
        onClick={() => bench.run()}
      >
        {t('run')}
      </Button>
      {children}
      <span className="wb-spacer" />
      <Button
        look="quiet"
        role="switch"
        aria-checked={bench.coverage}
        disabled={disabled}
        onClick={bench.toggleCoverage}
      >
        <span className="wb-switch" />
        {t('coverage')}
      </Button>
      <Button look="quiet" icon="reset" disabled={disabled} onClick={bench.reset}>
        {t('reset')}
      </Button>
    </div>
  );
}
