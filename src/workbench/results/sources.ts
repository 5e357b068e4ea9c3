import { createContext } from 'react';
import type { ExerciseFile } from '../../course/types.ts';
import type { SourceLocation } from '../../runner/types.ts';

export interface Sources {
  /** The files with a tab, as they were when the results were made. No other is ever quoted. */
  files: ExerciseFile[];
  goTo: (location: SourceLocation) => void;
}

export const SourcesContext = createContext<Sources>({ files: [], goTo: () => undefined });
