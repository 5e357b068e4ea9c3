import { useMemo, useState, type ReactNode } from 'react';
import type { ExerciseFile } from '../../course/types.ts';
import { pick } from '../../grader/paths.ts';
import type { ProgressStore } from '../../progress/index.ts';
import type { Files } from '../../runner/types.ts';
import { useFetched } from '../state/use-fetched.ts';
import { useSaved } from '../state/use-workspace.ts';
import type { ExerciseProps, StageBefore } from '../types.ts';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Loading } from '../ui/Loading.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate } from '../ui/translate.ts';
import { Exercise } from './Exercise.tsx';

interface StageProps {
  config: ExerciseProps;
  before: StageBefore;
  task: ReactNode;
}

/** An exercise that carries on from another. It waits, so as not to give that one away. */
export function Stage({ config, before, task }: StageProps): ReactNode {
  const t = useTranslate();
  const [skipped, setSkipped] = useState(false);
  const isDue = useSaved(before.id, (record) => record.passing !== undefined);
  const isBegun = useSaved(config.id, (record) => record.drafts.length > 0 || !!record.last);
  const isOpen = isDue || isBegun || skipped;
  const { value: files, retry } = useFetched<ExerciseFile[]>(isOpen ? before.filesUrl : undefined);
  const whole = useMemo(() => files && { ...config, files }, [config, files]);

  const inherited = (progress: ProgressStore): Files =>
    pick(progress.get(before.id).passing?.files ?? {}, (path) => !before.replaced.includes(path));

  if (whole) return <Exercise config={whole} task={task} inherited={inherited} />;
  return (
    <div className="wb wb-waiting">
      <div className="wb-prose">{task}</div>
      <div className="wb-gate">
        {isOpen ? (
          <Loading onRetry={retry} />
        ) : (
          <>
            <Icon name="lock" />
            <p>
              <Ticks text={t('stage.waiting', { title: before.title })} />
            </p>
            <Button onClick={() => setSkipped(true)}>{t('stage.skip')}</Button>
          </>
        )}
      </div>
    </div>
  );
}
