import type { ReactNode } from 'react';
import { summarise } from '../../grader/summary.ts';
import type { CheckResult } from '../../grader/types.ts';
import type { CheckOutcome } from '../exercise/use-check.ts';
import { StopNotice } from '../results/StopNotice.tsx';
import { Icon } from '../ui/Icon.tsx';
import { useTranslate } from '../ui/translate.ts';
import { CheckRow } from './CheckRow.tsx';

const KINDS = ['bug', 'refactor', 'check', 'rule'] as const;

interface VerdictPanelProps {
  outcome: CheckOutcome;
  strings: Record<string, string>;
  onRetry: () => void;
}

/** What is still to do comes first. What was not tried is left out. */
export function VerdictPanel({ outcome, strings, onRetry }: VerdictPanelProps): ReactNode {
  const t = useTranslate();
  if (outcome.stop) return <StopNotice stop={outcome.stop} onRetry={onRetry} />;
  if (!outcome.graded) return <p className="wb-empty">{t('verdict.pending')}</p>;

  const { verdict, spec } = outcome.graded;
  const { passed } = verdict;
  const tried = verdict.checks.filter((check) => !check.skipped);
  const bugs = tried.filter((check) => check.kind === 'bug');
  const rowOf = (check: CheckResult): ReactNode => (
    <CheckRow key={verdict.checks.indexOf(check)} check={check} verdict={verdict} spec={spec} />
  );
  const failed = tried.filter((check) => !check.passed);
  const summary = summarise(verdict, strings);
  const heading = t(passed ? 'verdict.passed' : 'verdict.failed');

  return (
    <div className="wb-stacked">
      <div className={`wb-verdict wb-tone-${passed ? 'pass' : 'fail'}`}>
        <Icon name={passed ? 'tick' : 'cross'} />
        <p>
          <strong>{heading}</strong> {summary !== heading && <span>{summary}</span>}
        </p>
        <div className="wb-bugs" aria-hidden>
          {bugs.map((bug, index) => (
            <span key={index} data-caught={bug.passed}>
              <Icon name="bug" />
            </span>
          ))}
        </div>
      </div>
      {failed.length > 0 && <ul className="wb-checks">{failed.map(rowOf)}</ul>}
      {KINDS.map((kind) => {
        const held = tried.filter((check) => check.passed && check.kind === kind);
        if (held.length === 0) return null;
        return (
          <div key={kind}>
            <h3 className="wb-label">{t(`verdict.held.${kind}`)}</h3>
            <ul className="wb-checks">{held.map(rowOf)}</ul>
          </div>
        );
      })}
      {passed && spec.goal === 'red' && <p className="wb-muted">{t('red.done')}</p>}
    </div>
  );
}
