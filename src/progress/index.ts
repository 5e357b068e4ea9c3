export { fingerprint, hashText } from './canonical.ts';
export { getProgress } from './page.ts';
export { countAttempts, distinctDrafts } from './record.ts';
export type { ProgressStore, Work } from './store.ts';
export type * from './types.ts';
