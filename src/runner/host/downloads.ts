import { KERNEL_FILE, MANIFEST_FILE, type Manifest } from '../manifest.ts';
import { Stopped } from './stopped.ts';

const ATTEMPTS = 2;
/** How long a download may go without a single byte arriving. */
const SILENCE_MS = 15_000;

async function fetchText(url: URL): Promise<string> {
  const giveUp = new AbortController();
  let timer = setTimeout(() => giveUp.abort(), SILENCE_MS);
  try {
    const response = await fetch(url, { signal: giveUp.signal });
    // A host's fallback page or a sign-in page is not our file, whatever its status.
    const isPage = response.headers.get('content-type')?.includes('text/html');
    if (!response.ok || !response.body || isPage) throw new Error(`Status ${response.status}`);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = '';
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      text += part.value;
      clearTimeout(timer);
      timer = setTimeout(() => giveUp.abort(), SILENCE_MS);
    }
    return text;
  } finally {
    clearTimeout(timer);
  }
}

/** The runner's files. Each is fetched once, and one that failed is tried again when next wanted. */
export class Downloads {
  #base: URL;
  #texts = new Map<string, Promise<string>>();
  #manifest?: Manifest;

  constructor(url: string) {
    this.#base = new URL(url, document.baseURI);
  }

  text(file: string): Promise<string> {
    const text = this.#texts.get(file) ?? this.#download(file);
    this.#texts.set(file, text);
    return text;
  }

  kernel(): Promise<string> {
    return this.text(KERNEL_FILE);
  }

  async manifest(): Promise<Manifest> {
    return (this.#manifest ??= JSON.parse(await this.text(MANIFEST_FILE)) as Manifest);
  }

  async #download(file: string): Promise<string> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const text = await fetchText(new URL(file, this.#base)).catch(() => undefined);
      if (text !== undefined) return text;
    }
    this.#texts.delete(file);
    throw new Stopped(
      'download',
      'Part of the test runner could not be downloaded. Check your connection, and try again.',
    );
  }
}
