import { onDemand } from './on-demand.tsx';

export const Diff = onDemand(() => import('./DiffView.tsx'));
