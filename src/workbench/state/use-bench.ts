import { useEffect, useState } from 'react';
import type { WorkbenchProps } from '../types.ts';
import { summarise } from '../results/summary.ts';
import { useTranslate } from '../ui/translate.ts';
import {
  compileAsTyped,
  runProject,
  warmUp,
  type RunOptions,
  type RunRecord,
} from './run-project.ts';
import { useJobs, type Job, type Jobs } from './use-jobs.ts';
import { useWorkspace, useWorkspaceState } from './use-workspace.ts';
import type { Workspace, WorkspaceOptions } from './workspace.ts';

/** What every kind of workbench holds and does. */
export interface Bench {
  config: WorkbenchProps;
  workspace: Workspace;
  ready: boolean;
  job?: Job;
  jobs: Jobs;
  record?: RunRecord;
  run: (options?: RunOptions) => void;
  reset: () => void;
  coverage: boolean;
  toggleCoverage: () => void;
  /** The chosen tab of the results. */
  panel: string;
  showPanel: (id: string) => void;
  /** For screen readers. `count` tells one announcement from the next with the same words. */
  announcement: { text: string; count: number };
  announce: (text: string) => void;
}

type Extras = Pick<WorkspaceOptions, 'inherited' | 'free'>;

export function useBench(config: WorkbenchProps, extras: Extras = {}): Bench {
  const t = useTranslate();
  const { id, files, formerIds } = config;
  const workspace = useWorkspace({ id, starter: files, ...extras }, formerIds);
  const ready = useWorkspaceState(workspace, (state) => state.ready);
  const [job, jobs] = useJobs();
  const [record, setRecord] = useState<RunRecord>();
  const [coverage, setCoverage] = useState(false);
  const [panel, showPanel] = useState('tests');
  const [announcement, setAnnouncement] = useState({ text: '', count: 0 });

  useEffect(() => void warmUp({ config, workspace }), [config, workspace]);
  useEffect(() => compileAsTyped({ config, workspace }), [config, workspace]);

  function announce(text: string): void {
    setAnnouncement(({ count }) => ({ text, count: count + 1 }));
  }

  function run(options: RunOptions = {}): void {
    // An inspector stays open from run to run, since watching it change is its point.
    showPanel((shown) => (['verdict', 'further', 'preview'].includes(shown) ? 'tests' : shown));
    void jobs.start('run', async (control) => {
      const made = await runProject({ config, workspace, t }, { coverage, ...options }, control);
      if (!made) return;
      setRecord(made);
      if (made.result.stopped) showPanel('tests');
      announce(summarise(made.result, t));
    });
  }

  function toggleCoverage(): void {
    setCoverage(!coverage);
    if (!coverage && record) run({ coverage: true });
  }

  function reset(): void {
    // An empty job takes over from one under way, whose results would be of files that are gone.
    void jobs.start('run', async () => undefined);
    workspace.reset();
    setRecord(undefined);
    showPanel('tests');
  }

  return {
    config,
    workspace,
    ready,
    job,
    jobs,
    record,
    run,
    reset,
    coverage,
    toggleCoverage,
    panel,
    showPanel,
    announcement,
    announce,
  };
}
