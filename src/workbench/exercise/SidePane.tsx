import { useId, useState, type PropsWithChildren, type ReactNode } from 'react';
import type { Verdict } from '../../grader/types.ts';
import { hashText, type ProgressRecord } from '../../progress/index.ts';
import type { Bench } from '../state/use-bench.ts';
import { useSaved } from '../state/use-workspace.ts';
import type { ExerciseProps } from '../types.ts';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useTranslate } from '../ui/translate.ts';
import { Hints } from './Hints.tsx';
import { Solution } from './Solution.tsx';
import { Task } from './Task.tsx';

interface SidePaneProps {
  config: ExerciseProps;
  bench: Bench;
  passed: boolean;
  verdict?: Verdict;
}

/** How many bugs the exercise has gained since the learner's last pass. */
function countNewBugs({ passing }: ProgressRecord, bugHashes: string[]): number {
  const met = passing?.checks
    .filter(({ kind }) => kind === 'bug')
    .map(({ name }) => hashText(name));
  return met ? bugHashes.filter((hash) => !met.includes(hash)).length : 0;
}

/** The task with its hints, and the solution. `children` is the task. */
export function SidePane({
  config,
  bench,
  passed,
  verdict,
  children,
}: PropsWithChildren<SidePaneProps>): ReactNode {
  const t = useTranslate();
  const panelId = useId();
  const [tab, setTab] = useState('task');
  const newBugs = useSaved(config.id, (record) => countNewBugs(record, config.bugHashes));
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
          {newBugs > 0 && (
            <Notice tone="info" icon="bug">
              {t('newBugs', { count: newBugs })}
            </Notice>
          )}
          <Task verdict={verdict}>{children}</Task>
          <Hints id={config.id} hintsHtml={config.hintsHtml} ready={bench.ready} />
        </div>
        {tab === 'solution' && (
          <Solution config={config} workspace={bench.workspace} passed={passed} />
        )}
      </div>
    </div>
  );
}
