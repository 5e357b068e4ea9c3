import { useEffect, useState, type ReactNode } from 'react';
import { api } from '../client/session.ts';
import { usePage } from './Frame.tsx';

interface Loaded<T> {
  data?: T;
  problem?: string;
  /** The data is still that of an earlier path. */
  stale: boolean;
}

/**
 * Loads again after each change, for each new `occasion` and when the window is returned to.
 * The old data stays meanwhile.
 */
export function useLoad<T>(path: string, occasion?: unknown): Loaded<T> {
  const { revision } = usePage();
  const [loaded, setLoaded] = useState<{ path?: string; data?: T; problem?: string }>({});
  useEffect(() => {
    let latest = 0;
    async function load(): Promise<void> {
      const turn = ++latest;
      const result = await api<T>('GET', path).then(
        (data) => ({ path, data, problem: undefined }),
        (error: Error) => ({ problem: error.message }),
      );
      if (turn === latest) setLoaded((before) => ({ ...before, ...result }));
    }
    void load();
    addEventListener('focus', load);
    return () => {
      latest++;
      removeEventListener('focus', load);
    };
  }, [path, revision, occasion]);
  return { ...loaded, stale: loaded.path !== path };
}

interface Props<T> {
  of: Loaded<T>;
  children: (data: T) => ReactNode;
}

/** Shows what was loaded, or why there is nothing to show. */
export function Load<T>({ of: { data, problem, stale }, children }: Props<T>): ReactNode {
  const { t, act } = usePage();
  return (
    <div className="team-stack" aria-busy={stale && !problem}>
      {problem && (
        <p className="team-notice bad team-row" role="alert">
          {problem}
          <button className="button" onClick={() => act(async () => {})}>
            {t('team.retry')}
          </button>
        </p>
      )}
      {data !== undefined && !(stale && problem) && children(data)}
      {data === undefined && !problem && <p className="team-muted">{t('team.loading')}</p>}
    </div>
  );
}
