import { downloadProgress } from '../../progress/export.ts';
import type { ProgressStore } from '../../progress/store.ts';
import { all, one, setText } from './dom.ts';
import { watchProgress } from './watch.ts';

/** Says when work is held only in memory, and makes every Export button work. */
export function watchStorage(progress: ProgressStore): void {
  const notice = one('[data-storage-notice]');
  let dismissed = false;
  watchProgress(progress, () => {
    const state = progress.storageState;
    if (state === 'ok') dismissed = false;
    notice.hidden = state === 'ok' || dismissed;
    setText(one('p', notice), notice.dataset[state]);
  });
  one('[data-dismiss]', notice).addEventListener('click', () => {
    dismissed = notice.hidden = true;
  });
  for (const button of all('[data-export]')) {
    button.addEventListener('click', () => downloadProgress(progress));
  }
}
