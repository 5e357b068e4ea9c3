import { htmlLanguage } from '@codemirror/lang-html';
import { useMemo, type ReactNode } from 'react';
import type { Inspection } from '../../runner/types.ts';
import { Highlighted } from '../ui/Highlighted.tsx';
import { useTranslate } from '../ui/translate.ts';
import { formatMarkup, inertPage } from './page-markup.ts';

export function PageView({ inspection: { page = '' } }: { inspection: Inspection }): ReactNode {
  const t = useTranslate();
  const [rendered, markup] = useMemo(
    () =>
      [inertPage(page), <Highlighted code={formatMarkup(page)} language={htmlLanguage} />] as const,
    [page],
  );
  return (
    <div className="wb-page">
      <iframe title={t('page.rendered')} sandbox="" srcDoc={rendered} />
      <pre role="group" aria-label={t('page.markup')} translate="no">
        {markup}
      </pre>
    </div>
  );
}
