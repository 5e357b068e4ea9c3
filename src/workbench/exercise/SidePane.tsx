import { useId, useState, type PropsWithChildren, type ReactNode } from 'react';
import type { Bench } from '../state/use-bench.ts';
import type { ExerciseProps } from '../types.ts';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useTranslate } from '../ui/translate.ts';
import { Hints } from './Hints.tsx';
import { Solution } from './Solution.tsx';

interface SidePaneProps {
  config: ExerciseProps;
  bench: Bench;
  passed: boolean;
}

/** The task with its hints, and the solution. `children` is the task. */
export function SidePane({
  config,
  bench,
  passed,
  children,
}: PropsWithChildren<SidePaneProps>): ReactNode {
  const t = useTranslate();
  const panelId = useId();
  const [tab, setTab] = useState('task');
  const tabs = [
    { id: 'task', label: t('task') },
    { id: 'solution', label: t('solution') },
  ];

  return (
    <div className="wb-side">
      <div className="wb-bar">
        <Tabs
          label={t('guidance')}
          tabs={tabs}
          selected={tab}
          panelId={panelId}
          onSelect={setTab}
        />
      </div>
      <div
        id={panelId}
        className="wb-side-panel"
        role="tabpanel"
        tabIndex={0}
        aria-label={t(tab === 'task' ? 'task' : 'solution')}
      >
        <div className="wb-stacked" hidden={tab !== 'task'}>
          {config.goal === 'red' && (
            <Notice tone="fail" icon="target" title={t('red')}>
              {t('red.text')}
            </Notice>
          )}
          <div className="wb-prose">{children}</div>
          <Hints id={config.id} hintsHtml={config.hintsHtml} ready={bench.ready} />
        </div>
        {tab === 'solution' && (
          <Solution config={config} workspace={bench.workspace} passed={passed} />
        )}
      </div>
    </div>
  );
}
