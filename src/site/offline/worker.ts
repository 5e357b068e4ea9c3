import { isImmutable, isServerRoute, type Release } from './release.ts';
import { OfflineStore } from './store.ts';

// TypeScript cannot load the types of a page and of a worker in one project.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};
declare const RELEASE: Release;

/** How long a page may take to come from the network before its saved copy is shown. */
const PATIENCE_MS = 3000;

const { scope } = self.registration;
const store = new OfflineStore(scope, RELEASE);
const saved = new Set(RELEASE.files);

/** The newest page that can be had. Every file that it names belongs to its own build. */
async function page(request: Request, file: string): Promise<Response> {
  const network = fetch(request).catch(() => undefined);
  const copy = await store.find(file);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await (copy ? Promise.race([network, patience]) : network);
  if (response && (response.status < 500 || !copy)) return response;
  if (copy) return copy;
  const missing = await store.find('404.html');
  return missing
    ? new Response(missing.body, { status: 404, headers: missing.headers })
    : Response.error();
}

function fileOf(url: string): string | undefined {
  if (!url.startsWith(scope)) return undefined;
  try {
    return decodeURI(url.slice(scope.length).replace(/[?#].*/, '')).replace(/index\.html$/, '');
  } catch {
    return undefined;
  }
}

self.addEventListener('install', (event) => {
  event.waitUntil(store.save().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(store.removeOldReleases().then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const file = fileOf(request.url);
  if (file === undefined || request.method !== 'GET' || isServerRoute(file)) return;
  if (isImmutable(file)) {
    event.respondWith(store.find(file).then((copy) => copy ?? fetch(request)));
  } else if (request.mode === 'navigate') {
    event.respondWith(page(request, saved.has(`${file}/`) ? `${file}/` : file));
  }
});
