import { one } from './dom.ts';

const root = document.documentElement;

/** The layout's inline script reads these back before the next page is painted. */
function choose(name: 'theme' | 'contents', value: string): void {
  root.dataset[name] = value;
  try {
    localStorage.setItem(`redgreen-${name}`, value);
  } catch {
    // The choice then lasts for this page.
  }
}

function setUpTheme(): void {
  const button = one('[data-theme-switch]');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean =>
    root.dataset.theme ? root.dataset.theme === 'dark' : system.matches;
  const draw = (): void => button.setAttribute('aria-pressed', String(isDark()));
  button.addEventListener('click', () => {
    choose('theme', isDark() ? 'light' : 'dark');
    draw();
  });
  system.addEventListener('change', draw);
  draw();
}

function setUpContents(): void {
  const button = one('[data-tuck]');
  const contents = one('#contents');
  const isTucked = (): boolean => root.dataset.contents === 'tucked';
  const draw = (): void => {
    button.setAttribute('aria-pressed', String(!isTucked()));
    const current = contents.querySelector<HTMLElement>('li [aria-current]');
    const top = current?.offsetTop ?? 0;
    if (top > contents.clientHeight * 0.75) contents.scrollTop = top - contents.clientHeight / 2;
  };
  button.addEventListener('click', () => {
    choose('contents', isTucked() ? 'shown' : 'tucked');
    draw();
  });
  contents.addEventListener('toggle', draw);
  // The drawer covers the page, so it closes when the reader moves on into it.
  const closeFor = (target: EventTarget | null, selector: string): void => {
    const movedOn = target instanceof Element && target.closest(selector);
    if (movedOn && contents.matches(':popover-open')) contents.hidePopover();
  };
  contents.addEventListener('focusout', ({ relatedTarget }) => closeFor(relatedTarget, 'main'));
  contents.addEventListener('click', ({ target }) => closeFor(target, '[data-section]'));
  draw();
}

export function setUpPreferences(): void {
  setUpTheme();
  setUpContents();
}
