import { useState } from 'react';
import type { ExerciseFile } from '../../course/types.ts';
import { GradingInterrupted } from '../../grader/runs.ts';
import { summarise } from '../../grader/summary.ts';
import type { GradingSpec, Verdict } from '../../grader/types.ts';
import { getProgress } from '../../progress/index.ts';
import type { Files, Stop } from '../../runner/types.ts';
import { fetchJson } from '../state/fetch-json.ts';
import { pageRunner } from '../state/project.ts';
import type { Bench } from '../state/use-bench.ts';
import type { JobControl } from '../state/use-jobs.ts';
import type { ExerciseProps, HiddenMaterial } from '../types.ts';
import { useTranslate } from '../ui/translate.ts';

/** With neither `graded` nor `stop`, the first Check is still under way. */
export interface CheckOutcome {
  graded?: { verdict: Verdict; spec: GradingSpec };
  /** Why there is no verdict. */
  stop?: Stop;
  files?: ExerciseFile[];
  settled?: Files;
}

export function useCheck(
  bench: Bench,
  config: ExerciseProps,
): [CheckOutcome | undefined, () => void] {
  const t = useTranslate();
  const [outcome, setOutcome] = useState<CheckOutcome>();
  const { workspace } = bench;
  const { id, strings } = config;

  async function attempt({ signal, report }: JobControl): Promise<CheckOutcome> {
    const work = workspace.work();
    const checked = { files: workspace.getState().files, settled: workspace.texts() };
    const [hidden, grade] = await Promise.all([
      fetchJson<HiddenMaterial>(config.hiddenUrl),
      import('../../grader/grade.ts').then(
        ({ grade }) => grade,
        () => undefined,
      ),
    ]);
    if (!hidden || !grade) return { stop: { reason: 'download', message: t('downloadFailed') } };
    try {
      const runner = pageRunner(config.runnerUrl);
      const verdict = await grade(hidden.spec, work.files, (...args) => runner.run(...args), {
        signal,
        strings,
        onProgress: (done, total) => report(done / total),
      });
      getProgress().submit(id, work, verdict);
      return { ...checked, graded: { verdict, spec: hidden.spec } };
    } catch (error) {
      const isInterrupted = error instanceof GradingInterrupted;
      return { stop: isInterrupted ? error.stop : { reason: 'crash', message: String(error) } };
    }
  }

  function describe({ graded, stop }: CheckOutcome): string {
    if (!graded) return t(`stop.${stop?.reason ?? 'crash'}`);
    const heading = t(graded.verdict.passed ? 'verdict.passed' : 'verdict.failed');
    return `${heading}. ${summarise(graded.verdict, strings)}`;
  }

  function check(): void {
    bench.showPanel('verdict');
    void bench.jobs.start('check', async (control) => {
      const made = await attempt(control);
      if (control.isReplaced()) return;
      setOutcome(made);
      bench.announce(describe(made));
    });
  }

  return [outcome ?? (bench.job?.kind === 'check' ? {} : undefined), check];
}
