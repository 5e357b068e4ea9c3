import type { ReactNode } from 'react';
import type { Cohort } from '../types.ts';

/** `none` is the text of the first option, whose value is empty. */
export function CohortOptions({ cohorts, none }: { cohorts: Cohort[]; none: string }): ReactNode {
  return [{ id: '', name: none }, ...cohorts].map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}
