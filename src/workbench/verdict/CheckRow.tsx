import type { ReactNode } from 'react';
import type { CheckResult, GradingSpec, Verdict } from '../../grader/types.ts';
import { FailureView } from '../results/FailureView.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate, type Translate } from '../ui/translate.ts';
import { VariantDiff } from './VariantDiff.tsx';

interface CheckRowProps {
  check: CheckResult;
  verdict: Verdict;
  spec: GradingSpec;
}

/** A bug that got through goes by its number, since its name may say what was changed. */
function titleOf(
  { kind, name, title = name, passed }: CheckResult,
  number: number,
  t: Translate,
): string {
  if (passed) return kind === 'rule' ? '' : name;
  return kind === 'tests' ? name : t(`verdict.failed.${kind}`, { name: title, number });
}

export function CheckRow({ check, verdict, spec }: CheckRowProps): ReactNode {
  const t = useTranslate();
  const { kind, passed, failure } = check;
  const index = verdict.checks.filter((other) => other.kind === kind).indexOf(check);
  const title = titleOf(check, index + 1, t);
  const variants = kind === 'bug' ? spec.bugs : kind === 'refactor' ? spec.refactors : [];
  const revealed = verdict.passed ? variants[index] : undefined;
  const diff = revealed && <VariantDiff spec={spec} files={revealed.files} />;

  return (
    <li className="wb-check" data-kind={kind} data-status={passed ? 'passed' : 'failed'}>
      <Icon
        name={passed ? 'tick' : kind === 'bug' ? 'bug' : 'cross'}
        label={t(passed ? 'status.passed' : 'status.failed')}
      />
      <div>
        <p className="wb-check-text">
          {title && (
            <strong>
              <Ticks text={title} />
            </strong>
          )}{' '}
          {(!passed || kind === 'bug' || kind === 'rule') && (
            <span>
              <Ticks text={check.message} />
            </span>
          )}
        </p>
        {!passed && failure && <FailureView failure={failure} />}
        {kind === 'bug' && diff}
        {kind === 'refactor' && diff && (
          <details>
            <summary>{t('verdict.change')}</summary>
            {diff}
          </details>
        )}
      </div>
    </li>
  );
}
