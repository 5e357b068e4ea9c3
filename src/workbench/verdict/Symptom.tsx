import type { MouseEvent, ReactNode } from 'react';
import type { GradingSpec } from '../../grader/types.ts';
import { getProgress } from '../../progress/index.ts';
import { useSaved } from '../state/use-workspace.ts';
import { Icon } from '../ui/Icon.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate } from '../ui/translate.ts';
import type { MissedBug } from './missed-bugs.ts';
import { VariantDiff } from './VariantDiff.tsx';

/** A bug that got through, as a user would report it. */
export function Symptom({ bug, spec }: { bug: MissedBug; spec: GradingSpec }): ReactNode {
  const t = useTranslate();
  const { check, files, missedBefore } = bug;
  const isSeen = useSaved(spec.id, (record) => record.changesSeen?.includes(check.name) ?? false);

  function see({ currentTarget }: MouseEvent): void {
    currentTarget.closest<HTMLElement>('.wb-symptom')?.focus({ preventScroll: true });
    getProgress().seeChange(spec.id, check.name);
  }

  return (
    <li className="wb-symptom" tabIndex={-1} data-order={bug.order}>
      <Icon name="bug" label={t('verdict.symptom')} />
      <div>
        <p className="wb-check-text">
          <Ticks text={check.message} />
        </p>
        {isSeen && <VariantDiff spec={spec} files={files} />}
        {!isSeen && missedBefore && (
          <button type="button" className="wb-link" onClick={see}>
            {t('verdict.seeBug')}
          </button>
        )}
      </div>
    </li>
  );
}
