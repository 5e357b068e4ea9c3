import type { PropsWithChildren, ReactNode } from 'react';
import { Exercise } from './exercise/Exercise.tsx';
import { Stage } from './exercise/Stage.tsx';
import type { ExerciseProps } from './types.ts';
import { Translated } from './ui/Translated.tsx';

/** `children` is the task. */
export default function ExerciseWorkbench(props: PropsWithChildren<ExerciseProps>): ReactNode {
  const { strings, continues, children } = props;
  return (
    <Translated strings={strings}>
      {continues ? (
        <Stage config={props} before={continues} task={children} />
      ) : (
        <Exercise config={props} task={children} />
      )}
    </Translated>
  );
}
