import { useState, type ReactNode } from 'react';
import { usePage } from '../ui/Frame.tsx';

interface Props<T> {
  items: T[];
  most: number;
  /** Gives an `li` with a key. */
  children: (item: T) => ReactNode;
}

/** The first few of a list, and a button for the rest. */
export function ShortList<T>({ items, most, children }: Props<T>): ReactNode {
  const { t } = usePage();
  const [whole, setWhole] = useState(false);
  return (
    <>
      <ul className="team-list">{(whole ? items : items.slice(0, most)).map(children)}</ul>
      {items.length > most && (
        <button className="team-more" onClick={() => setWhole(!whole)}>
          {whole ? t('team.showFewer') : t('team.showAll', { count: items.length })}
        </button>
      )}
    </>
  );
}
