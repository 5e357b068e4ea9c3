import { useState } from 'react';
import { GradingInterrupted } from '../../grader/runs.ts';
import type { Obstacle, Search } from '../../grader/survivors.ts';
import type { GradingSpec } from '../../grader/types.ts';
import type { Files, Run, Stop } from '../../runner/types.ts';
import type { Panel } from '../results/ResultsPane.tsx';
import { pageRunner } from '../state/project.ts';
import type { Bench } from '../state/use-bench.ts';
import type { JobControl } from '../state/use-jobs.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { useTranslate } from '../ui/translate.ts';
import { describeSearch, type FurtherOutcome } from './outcome.ts';

const FurtherPanel = onDemand(() => import('./FurtherPanel.tsx'));

/** The tests to try: an answer that passed, or with no `spec` any project. */
export interface Subject {
  spec?: GradingSpec;
  texts: Files;
}

/** Tries generated changes to the code against the tests. It stores nothing. */
export function useFurther(bench: Bench): [Panel | undefined, (subject: Subject) => void] {
  const t = useTranslate();
  const [state, setState] = useState<{ subject: Subject; outcome: FurtherOutcome }>();

  async function attempt(
    { spec, texts }: Subject,
    { signal }: JobControl,
    onProgress: (search: Search) => void,
  ): Promise<{ search: Search } | { obstacle: Obstacle } | { stop: Stop }> {
    const loaded = await import('../../grader/survivors.ts').catch(() => undefined);
    if (!loaded) return { stop: { reason: 'download', message: t('downloadFailed') } };
    const run: Run = (...args) => pageRunner(bench.config.runnerUrl).run(...args);
    // Once one run has failed, the others must not go on reporting.
    const ending = new AbortController();
    const options = { signal: AbortSignal.any([signal, ending.signal]), onProgress };
    try {
      const found = await (spec
        ? loaded.survivorsInAnswer(spec, texts, run, options)
        : loaded.survivorsInProject(texts, run, options));
      return typeof found === 'string' ? { obstacle: found } : { search: found };
    } catch (error) {
      return {
        stop:
          error instanceof GradingInterrupted
            ? error.stop
            : { reason: 'crash', message: String(error) },
      };
    } finally {
      ending.abort();
    }
  }

  function start(subject: Subject): void {
    const isExercise = subject.spec !== undefined;
    let outcome: FurtherOutcome = { isExercise, running: true };
    setState({ subject, outcome });
    bench.showPanel('further');
    void bench.jobs.start('further', async (control) => {
      function update(change: Partial<FurtherOutcome>): void {
        const made = (outcome = { ...outcome, ...change });
        setState((shown) => (shown?.subject === subject ? { subject, outcome: made } : shown));
      }
      const end = await attempt(subject, control, (search) => {
        update({ search });
        control.report(search.tried / search.total);
      });
      update({ ...end, running: false });
      if (!control.isReplaced()) bench.announce(describeSearch(outcome, t));
    });
  }

  const panel = state && {
    id: 'further',
    label: t('further.tab'),
    settled: state.subject.texts,
    content: <FurtherPanel outcome={state.outcome} onRetry={() => start({ ...state.subject })} />,
  };
  return [panel, start];
}
