import type { PropsWithChildren, ReactNode } from 'react';
import { useBench } from './state/use-bench.ts';
import type { WorkbenchProps } from './types.ts';
import { useTranslate } from './ui/translate.ts';
import { Translated } from './ui/Translated.tsx';
import { Workbench } from './Workbench.tsx';

function Playground({ config }: { config: WorkbenchProps }): ReactNode {
  const t = useTranslate();
  const bench = useBench(config);
  return (
    <Workbench
      bench={bench}
      kind="playground"
      title={t('playground')}
      welcome={t('welcome.playground')}
    />
  );
}

/** `children` is the prose that leads into it. */
export default function PlaygroundWorkbench(props: PropsWithChildren<WorkbenchProps>): ReactNode {
  return (
    <Translated strings={props.strings}>
      <div className="wb-lead-in prose wb-prose">{props.children}</div>
      <Playground config={props} />
    </Translated>
  );
}
