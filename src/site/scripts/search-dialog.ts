import { all, one } from './dom.ts';
import { searchInto } from './search-results.ts';

function isShortcut(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey) return false;
  if (event.ctrlKey || event.metaKey) return event.key === 'k' && !event.shiftKey;
  const typing = 'input:not([type=radio], [type=checkbox]), textarea, select, [contenteditable]';
  return event.key === '/' && !(event.target instanceof Element && event.target.closest(typing));
}

export function setUpSearch(): void {
  const dialog = one<HTMLDialogElement>('[data-search]');
  const input = one<HTMLInputElement>('input', dialog);
  const search = searchInto(dialog);
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
  };

  for (const button of all('[data-open-search]')) button.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
  input.addEventListener('input', () => search(input.value.trim()));
  dialog.addEventListener('click', ({ target }) => {
    // The backdrop, or a result, which may be in this very page.
    if (target === dialog || (target instanceof Element && target.closest('a'))) dialog.close();
  });
  dialog.addEventListener('keydown', (event) => {
    const stops = [input, ...all('a', dialog)];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0 && !event.isComposing) stops[1]?.click();
    // A search field would take the first Escape to clear itself.
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });
}
