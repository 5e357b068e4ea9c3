import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { translator, type Translate } from '../strings.ts';

interface Page {
  t: Translate;
  /** Goes up after each change, which makes the page load its data again. */
  revision: number;
  /** Makes a change on the server, and shows the reason if it fails. */
  act: (change: () => Promise<unknown>) => Promise<void>;
}

const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = use(PageContext);
  if (!page) throw new Error('This component belongs inside a Frame.');
  return page;
}

interface Props {
  strings: Record<string, string>;
  children: ReactNode;
}

/** What the account page and the dashboard both stand in. */
export function Frame({ strings, children }: Props): ReactNode {
  const [problem, setProblem] = useState('');
  const [revision, setRevision] = useState(0);
  const page = useMemo((): Page => {
    async function act(change: () => Promise<unknown>): Promise<void> {
      setProblem('');
      await change().catch((error: Error) => setProblem(error.message));
      setRevision((count) => count + 1);
    }
    return { t: translator(strings), revision, act };
  }, [strings, revision]);

  return (
    <PageContext value={page}>
      {children}
      {problem && (
        <div className="storage-notice" role="alert">
          <p>{problem}</p>
          <button className="button" onClick={() => setProblem('')}>
            {page.t('team.dismiss')}
          </button>
        </div>
      )}
    </PageContext>
  );
}
