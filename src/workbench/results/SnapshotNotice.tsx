import type { ReactNode } from 'react';
import type { RunRecord } from '../state/run-project.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useTranslate } from '../ui/translate.ts';

const KINDS = ['added', 'updated', 'unmatched', 'obsolete'] as const;

export function SnapshotNotice(props: { record: RunRecord; onUpdate: () => void }): ReactNode {
  const t = useTranslate();
  const { result, unwritten } = props.record;
  const total = (kind: (typeof KINDS)[number]): number =>
    result.files.reduce((sum, { snapshots }) => sum + snapshots[kind], 0);
  const sentences = [
    ...KINDS.filter(total).map((kind) => t(`snapshots.${kind}`, { count: total(kind) })),
    ...unwritten.map((path) => t('snapshots.unwritten', { path })),
  ];
  if (sentences.length === 0) return null;

  const isOutOfDate = total('unmatched') + total('obsolete') > 0;
  return (
    <Notice
      tone={isOutOfDate || unwritten.length > 0 ? 'warn' : 'info'}
      actions={isOutOfDate && <Button onClick={props.onUpdate}>{t('snapshots.update')}</Button>}
    >
      {sentences.join(' ')}
    </Notice>
  );
}
