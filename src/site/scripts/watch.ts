import type { ProgressStore } from '../../progress/store.ts';

/** Draws now, and again after progress changes: once for an import's many records. */
export function watchProgress(progress: ProgressStore, draw: () => void): void {
  let waiting = false;
  progress.subscribe(() => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      draw();
    });
  });
  draw();
}
