import { useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { PromiseResult } from '../../grader/types.ts';
import type { Graded } from '../exercise/use-check.ts';
import { Button } from '../ui/Button.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Ticks } from '../ui/Ticks.tsx';
import { useTranslate } from '../ui/translate.ts';
import { CheckRow } from './CheckRow.tsx';
import { missedBugs } from './missed-bugs.ts';
import { Symptom } from './Symptom.tsx';

interface PromisesProps {
  graded: Graded;
  /** How many symptoms are on show. */
  symptoms: number;
  onNextSymptom: () => void;
}

/** Once they can give nothing away: the bugs that stood for a promise, and the tests that caught them. */
function CaughtBugs({
  graded: { verdict, spec },
  promise,
}: {
  graded: Graded;
  promise: PromiseResult;
}): ReactNode {
  const t = useTranslate();
  const bugs = verdict.checks.filter(({ breaks }) => breaks?.includes(promise.number));
  return (
    <details>
      <summary>{t('verdict.caught', { count: bugs.length })}</summary>
      <ul className="wb-checks">
        {bugs.map((check, at) => (
          <CheckRow key={at} check={check} verdict={verdict} spec={spec} />
        ))}
      </ul>
    </details>
  );
}

/** The task's promises, the unguarded first, with the symptoms that the learner has asked for. */
export function Promises({ graded, symptoms, onNextSymptom }: PromisesProps): ReactNode {
  const t = useTranslate();
  const root = useRef<HTMLDivElement>(null);
  const { verdict, spec } = graded;
  const missed = missedBugs(graded);
  const symptomsOf = (promise?: number): ReactNode => {
    const shown = missed.slice(0, symptoms).filter((bug) => bug.promise === promise);
    return (
      shown.length > 0 && (
        <ul>
          {shown.map((bug) => (
            <Symptom key={bug.order} bug={bug} spec={spec} />
          ))}
        </ul>
      )
    );
  };

  function showNext(): void {
    flushSync(onNextSymptom);
    // The focus has the symptom read out, and is not lost when the button goes.
    root.current?.querySelector<HTMLElement>(`[data-order="${symptoms}"]`)?.focus();
  }

  const listOf = (guarded: boolean): ReactNode => {
    const promises = verdict.promises?.filter((promise) => promise.guarded === guarded) ?? [];
    if (promises.length === 0) return null;
    return (
      <ul>
        {promises.map((promise) => (
          <li key={promise.number} className="wb-promise" data-guarded={guarded}>
            <Icon
              name={guarded ? 'tick' : 'cross'}
              label={t(guarded ? 'verdict.guarded' : 'verdict.unguarded')}
            />
            <span className="wb-promise-number">{promise.number}.</span>
            <p className="wb-check-text">
              <Ticks text={promise.text} />
            </p>
            {verdict.passed ? (
              <CaughtBugs graded={graded} promise={promise} />
            ) : (
              symptomsOf(promise.number)
            )}
          </li>
        ))}
      </ul>
    );
  };

  return (
    <div className="wb-stacked" ref={root}>
      {listOf(false)}
      {symptomsOf(undefined)}
      {symptoms < missed.length && (
        <Button icon="bug" onClick={showNext}>
          {t(symptoms === 0 ? 'verdict.symptom.first' : 'verdict.symptom.next')}
        </Button>
      )}
      {listOf(true)}
    </div>
  );
}
