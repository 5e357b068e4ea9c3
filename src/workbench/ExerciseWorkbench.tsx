import type { PropsWithChildren, ReactNode } from 'react';
import type { ExerciseProps } from './types.ts';

export default function ExerciseWorkbench(props: PropsWithChildren<ExerciseProps>): ReactNode {
  return (
    <div className="wb">
      {props.children}
      <pre>{props.files[0]?.text}</pre>
    </div>
  );
}
