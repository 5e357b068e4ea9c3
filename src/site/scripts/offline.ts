import { all, setText } from './dom.ts';

/** Lets the page, and the editor that may be loading, have the network first. */
const HEAD_START_MS = 2000;

function report(state: 'ready' | 'unavailable'): void {
  for (const status of all('[data-offline]')) setText(status, status.dataset[state]);
}

async function register(): Promise<void> {
  const base = import.meta.env.BASE_URL;
  try {
    const registration = await navigator.serviceWorker.register(`${base}sw.js`, { scope: base });
    if (!registration.active) {
      await new Promise((claimed) =>
        navigator.serviceWorker.addEventListener('controllerchange', claimed),
      );
    }
    report('ready');
  } catch {
    const earlier = await navigator.serviceWorker?.getRegistration(base).catch(() => undefined);
    report(earlier?.active ? 'ready' : 'unavailable');
  }
}

export function saveForOffline(): void {
  const wait = document.querySelector('[data-offline]') ? 0 : HEAD_START_MS;
  setTimeout(() => void register(), wait);
}
