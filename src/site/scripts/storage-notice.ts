import { downloadProgress } from '../../progress/export.ts';
import type { ProgressStore } from '../../progress/store.ts';
import { all, one, setText } from './dom.ts';
import { watchProgress } from './watch.ts';

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** Listens only while it must: some browsers keep a page with this listener out of their cache. */
function guardLeaving(atRisk: boolean): void {
  if (atRisk) addEventListener('beforeunload', askBeforeLeaving);
  else removeEventListener('beforeunload', askBeforeLeaving);
}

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
  progress.subscribe((id) => {
    if (progress.storageState === 'ok') guardLeaving(false);
    // Typed code is worth the interruption. A visit or a quiz's answer is not.
    else if (id && progress.get(id).drafts.length > 0) guardLeaving(true);
  });
  one('[data-dismiss]', notice).addEventListener('click', () => {
    dismissed = notice.hidden = true;
  });
  for (const button of all('[data-export]')) {
    button.addEventListener('click', () => {
      downloadProgress(progress);
      guardLeaving(false);
    });
  }
}
