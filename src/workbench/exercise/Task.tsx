import { useEffect, useRef, type PropsWithChildren, type ReactNode } from 'react';
import type { Verdict } from '../../grader/types.ts';
import { useTranslate } from '../ui/translate.ts';

/** The task, with each promise marked as the last Check found it. `children` is ready-made HTML. */
export function Task({ verdict, children }: PropsWithChildren<{ verdict?: Verdict }>): ReactNode {
  const t = useTranslate();
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!verdict?.promises || verdict.checks.some(({ kind, skipped }) => kind === 'bug' && skipped))
      return;
    const items = root.current?.querySelectorAll(':scope > astro-slot > ol > li');
    const marks = verdict.promises.map(({ guarded }, at) => {
      const mark = Object.assign(document.createElement('span'), {
        className: 'wb-promise-mark',
        role: 'img',
        ariaLabel: t(guarded ? 'verdict.guarded' : 'verdict.unguarded'),
      });
      mark.title = mark.ariaLabel;
      mark.dataset.guarded = String(guarded);
      items?.[at]?.append(mark);
      return mark;
    });
    return () => marks.forEach((mark) => mark.remove());
  }, [verdict, t]);

  return (
    <div className="wb-prose wb-task" ref={root}>
      {children}
    </div>
  );
}
