import { useState, type ReactNode } from 'react';
import type { DashboardRow } from '../types.ts';
import { usePage } from '../ui/Frame.tsx';

const PAGE = 25;

interface Roster {
  /** Those that match the search, on any page. */
  matches: DashboardRow[];
  shown: DashboardRow[];
  search: ReactNode;
  pager: ReactNode;
}

/** Searches and pages a list of people, so that a thousand are drawn as fast as ten. */
export function useRoster(rows: DashboardRow[]): Roster {
  const { t } = usePage();
  const [query, setQuery] = useState('');
  const [asked, setPage] = useState(0);
  const wanted = query.trim().toLowerCase();
  const matches = rows.filter(({ name, email }) =>
    `${name} ${email ?? ''}`.toLowerCase().includes(wanted),
  );
  const total = matches.length;
  const lastPage = Math.max(0, Math.ceil(total / PAGE) - 1);
  const page = Math.min(asked, lastPage);
  const shown = matches.slice(page * PAGE, (page + 1) * PAGE);

  const search = (
    <input
      type="search"
      aria-label={t('team.search')}
      placeholder={t('team.search')}
      value={query}
      onChange={(event) => {
        setQuery(event.target.value);
        setPage(0);
      }}
    />
  );
  const pages = lastPage > 0 && (
    <div className="team-tools">
      <span className="team-muted" role="status">
        {t('team.page', { first: page * PAGE + 1, last: page * PAGE + shown.length, total })}
      </span>
      <button className="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
        {t('team.page.previous')}
      </button>
      <button className="button" disabled={page === lastPage} onClick={() => setPage(page + 1)}>
        {t('team.page.next')}
      </button>
    </div>
  );
  const pager = total === 0 ? <p role="status">{t('team.search.none')}</p> : pages;
  return { matches, shown, search, pager };
}
