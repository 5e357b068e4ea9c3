import { useState, type ReactNode } from 'react';
import type { Files } from '../../runner/types.ts';
import { useBench } from '../state/use-bench.ts';
import { ownFile } from '../state/workspace.ts';
import type { SandboxProps, WorkbenchProps } from '../types.ts';
import { useTranslate } from '../ui/translate.ts';
import { Workbench } from '../Workbench.tsx';
import { ShareButton } from './ShareButton.tsx';

interface FreeBenchProps extends Pick<SandboxProps, 'runnerUrl' | 'strings'> {
  id: string;
  starter: Files;
}

/** A workbench in which every file is the learner's. Its props are read once. */
export function FreeBench({ id, starter, runnerUrl, strings }: FreeBenchProps): ReactNode {
  const t = useTranslate();
  const [config] = useState<WorkbenchProps>(() => ({
    id,
    formerIds: [],
    environment: 'node',
    files: Object.entries(starter).map(([path, text]) => ownFile(path, text)),
    runnerUrl,
    strings,
  }));
  const bench = useBench(config, { free: true });
  return (
    <Workbench
      bench={bench}
      kind="sandbox"
      title={t('playground')}
      actions={<ShareButton bench={bench} />}
      welcome={t('welcome.playground')}
    />
  );
}
