import { useEffect, useState } from 'react';
import { fetchJson } from './fetch-json.ts';

interface Fetched<T> {
  value?: T;
  /** Present when the download failed. */
  retry?: () => void;
}

/** Fetches nothing until it has a `url`. */
export function useFetched<T>(url: string | undefined): Fetched<T> {
  const [outcome, setOutcome] = useState<{ value?: T }>();
  useEffect(() => {
    if (url && !outcome) void fetchJson<T>(url).then((value) => setOutcome({ value }));
  }, [url, outcome]);
  return outcome && !outcome.value ? { retry: () => setOutcome(undefined) } : { ...outcome };
}
