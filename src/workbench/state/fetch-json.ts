const TIMEOUT_MS = 30_000;
const fetched = new Map<string, Promise<unknown>>();

async function download(url: string): Promise<unknown> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

/** One of the site's own files, or `undefined` if it did not arrive. Only a success is kept. */
export async function fetchJson<T>(url: string): Promise<T | undefined> {
  const pending = fetched.get(url) ?? download(url);
  fetched.set(url, pending);
  try {
    return (await pending) as T;
  } catch {
    fetched.delete(url);
    return undefined;
  }
}
