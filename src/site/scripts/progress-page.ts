import { importProgress } from '../../progress/import.ts';
import { getProgress } from '../../progress/page.ts';
import { fill } from '../fill.ts';
import { one, setText } from './dom.ts';
import { watchProgress } from './watch.ts';

const progress = getProgress();
const input = one<HTMLInputElement>('[data-import]');
const outcome = one('[data-imported]');
const setAside = one('[data-set-aside]');

input.addEventListener('change', async () => {
  const file = input.files?.[0];
  if (!file) return;
  const strings = JSON.parse(input.dataset.import ?? '{}') as Record<string, string>;
  const result = await importProgress(progress, file, strings);
  outcome.dataset.ok = String(result.ok);
  outcome.textContent = result.ok
    ? fill(outcome.dataset.imported ?? '', { changed: result.changed, total: result.total })
    : result.message;
  // So that choosing the same file again is a change.
  input.value = '';
});

watchProgress(progress, () => {
  for (const id of progress.ids()) progress.get(id);
  const count = Object.keys(progress.setAside()).length;
  setAside.hidden = count === 0;
  setText(setAside, fill(setAside.dataset.setAside ?? '', { count }));
});
