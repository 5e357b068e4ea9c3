import type { MouseEvent, ReactNode } from 'react';
import { solutionAnswer } from '../../grader/projects.ts';
import { getProgress } from '../../progress/index.ts';
import { useFetched } from '../state/use-fetched.ts';
import { useSaved, useWorkspaceState } from '../state/use-workspace.ts';
import type { Workspace } from '../state/workspace.ts';
import type { ExerciseProps, HiddenMaterial } from '../types.ts';
import { Button } from '../ui/Button.tsx';
import { Diff } from '../ui/Diff.ts';
import { Loading } from '../ui/Loading.tsx';
import { useTranslate } from '../ui/translate.ts';

interface SolutionProps {
  config: ExerciseProps;
  workspace: Workspace;
  passed: boolean;
}

/** The model answer as a diff against the learner's files, which it never changes. */
export function Solution({ config, workspace, passed }: SolutionProps): ReactNode {
  const t = useTranslate();
  const asked = useSaved(config.id, (record) => record.solutionOpenedAt !== undefined);
  const isOpen = asked || passed;
  const { value: hidden, retry } = useFetched<HiddenMaterial>(
    isOpen ? config.hiddenUrl : undefined,
  );
  useWorkspaceState(workspace, (state) => state.files);

  function open({ currentTarget }: MouseEvent): void {
    currentTarget.closest<HTMLElement>('[role=tabpanel]')?.focus({ preventScroll: true });
    getProgress().openSolution(config.id);
  }

  if (!isOpen) {
    return (
      <div className="wb-stacked">
        <p className="wb-prose">{t('solution.warning')}</p>
        <Button onClick={open}>{t('solution.show')}</Button>
      </div>
    );
  }
  if (!hidden) return <Loading onRetry={retry} />;
  return (
    <div className="wb-stacked wb-solution">
      <div className="wb-prose" dangerouslySetInnerHTML={{ __html: hidden.explanationHtml }} />
      <p className="wb-legend">
        <del>− {t('solution.yours')}</del>
        <ins>+ {t('solution.model')}</ins>
      </p>
      <Diff before={workspace.texts()} after={solutionAnswer(hidden.spec)} context={Infinity} />
    </div>
  );
}
