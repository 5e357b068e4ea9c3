import { all, create, one } from './dom.ts';

export function addCopyButtons(): void {
  // There is no clipboard on plain HTTP.
  if (!navigator.clipboard) return;
  const { copy = '', copied = '' } = document.body.dataset;
  for (const block of all('article > .prose .code')) {
    const button = create(
      'button',
      { className: 'copy', type: 'button', ariaLive: 'polite' },
      copy,
    );
    button.addEventListener('click', async () => {
      await navigator.clipboard.writeText(one('pre', block).textContent);
      button.textContent = copied;
      setTimeout(() => (button.textContent = copy), 2000);
    });
    block.append(button);
  }
}
