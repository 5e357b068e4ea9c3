import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { useTranslate } from './translate.ts';

export function DownloadFailed({ onRetry }: { onRetry: () => void }): ReactNode {
  const t = useTranslate();
  return (
    <Notice
      tone="warn"
      title={t('stop.download')}
      announce
      actions={<Button onClick={onRetry}>{t('retry')}</Button>}
    >
      {t('downloadFailed')}
    </Notice>
  );
}
