import type { ReactNode } from 'react';
import { referenceProject, textsOf } from '../../grader/projects.ts';
import type { GradingSpec } from '../../grader/types.ts';
import type { Files } from '../../runner/types.ts';
import { Diff } from '../ui/Diff.ts';

/** What a bug or a refactor does to the reference code. */
export function VariantDiff({ spec, files }: { spec: GradingSpec; files: Files }): ReactNode {
  return <Diff before={referenceProject(spec, textsOf(spec.files))} after={files} context={2} />;
}
