import type { ReactNode } from 'react';
import { useFurther } from '../further/use-further.tsx';
import { useBench } from '../state/use-bench.ts';
import { useSaved } from '../state/use-workspace.ts';
import type { WorkspaceOptions } from '../state/workspace.ts';
import type { ExerciseProps } from '../types.ts';
import { Button } from '../ui/Button.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { useTranslate } from '../ui/translate.ts';
import { Workbench } from '../Workbench.tsx';
import { SidePane } from './SidePane.tsx';
import { useCheck } from './use-check.ts';

const VerdictPanel = onDemand(() => import('../verdict/VerdictPanel.tsx'));

interface Props extends Pick<WorkspaceOptions, 'inherited'> {
  config: ExerciseProps;
  task: ReactNode;
}

export function Exercise({ config, task, inherited }: Props): ReactNode {
  const t = useTranslate();
  const bench = useBench(config, { inherited });
  const { outcome, check, showNextSymptom } = useCheck(bench, config);
  const [further, goFurther] = useFurther(bench);
  const passed = useSaved(config.id, (record) => record.passedAt !== undefined);
  const isRed = config.goal === 'red';

  const verdict = outcome && {
    id: 'verdict',
    label: t('verdict'),
    passed: outcome.graded?.verdict.passed,
    files: outcome.files,
    settled: outcome.settled,
    content: (
      <VerdictPanel
        outcome={outcome}
        config={config}
        hasTick={passed}
        onRetry={check}
        onNextSymptom={showNextSymptom}
        onFurther={() => goFurther({ spec: outcome.graded?.spec, texts: outcome.settled ?? {} })}
      />
    ),
  };

  return (
    <Workbench
      bench={bench}
      kind="exercise"
      title={config.title}
      startIn={config.continues && !isRed ? 'code' : 'test'}
      side={
        <SidePane config={config} bench={bench} passed={passed} verdict={outcome?.graded?.verdict}>
          {task}
        </SidePane>
      }
      actions={
        <Button
          icon="tick"
          title={t('check.shortcut')}
          aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
          disabled={!bench.ready}
          onClick={check}
        >
          {t('check')}
        </Button>
      }
      onCheck={check}
      panels={[verdict, further]}
      welcome={t(passed ? 'welcome.passed' : 'welcome.exercise')}
    />
  );
}
