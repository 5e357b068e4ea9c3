import type { PropsWithChildren, ReactNode } from 'react';
import type { WorkbenchProps } from './types.ts';

export default function PlaygroundWorkbench(props: PropsWithChildren<WorkbenchProps>): ReactNode {
  return (
    <div className="wb">
      {props.children}
      <pre>{props.files[0]?.text}</pre>
    </div>
  );
}
