import { useState, type ReactNode } from 'react';
import { formatAgo } from '../client/dates.ts';
import { api } from '../client/session.ts';
import { Card } from '../ui/Card.tsx';
import { Form } from '../ui/Form.tsx';
import { usePage } from '../ui/Frame.tsx';
import { CohortOptions } from './CohortOptions.tsx';
import { PlaceLink } from './PlaceLink.tsx';
import { useRoster } from './use-roster.tsx';
import type { ViewProps } from './view.ts';

export function People({ dashboard: { rows, cohorts }, place }: ViewProps): ReactNode {
  const { t } = usePage();
  const { matches, shown, search, pager } = useRoster(rows);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const personIds = rows.map(({ id }) => id).filter((id) => ticked.has(id));

  function tick(people: { id: string }[], on: boolean): void {
    const next = new Set(ticked);
    for (const { id } of people) next[on ? 'add' : 'delete'](id);
    setTicked(next);
  }
  async function move(fields: FormData): Promise<void> {
    await api('POST', 'team/api/lead/moves', { personIds, cohortId: fields.get('cohort') || null });
    setTicked(new Set());
  }

  return (
    <Card title={t('team.view.people')} tools={search}>
      <div className="team-scroll">
        <table className="team-table">
          <thead>
            <tr>
              <td className="tick">
                <input
                  type="checkbox"
                  aria-label={t('team.people.selectAll')}
                  checked={matches.length > 0 && matches.every(({ id }) => ticked.has(id))}
                  onChange={(event) => tick(matches, event.target.checked)}
                />
              </td>
              {(['name', 'role', 'cohort', 'grid.done', 'active'] as const).map((column) => (
                <th key={column} scope="col">
                  {t(`team.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.id}>
                <td className="tick">
                  <input
                    type="checkbox"
                    aria-label={t('team.people.select', { name: row.name })}
                    checked={ticked.has(row.id)}
                    onChange={(event) => tick([row], event.target.checked)}
                  />
                </td>
                <th scope="row">
                  <PlaceLink to={{ ...place, person: row.id }}>{row.name}</PlaceLink>
                  <small>{row.email}</small>
                </th>
                <td>{t(`team.role.${row.role}`)}</td>
                <td>{cohorts.find(({ id }) => id === row.cohortId)?.name ?? t('team.noCohort')}</td>
                <td>{t('team.share', { part: row.done, whole: row.assigned })}</td>
                <td>{row.activeAt ? formatAgo(row.activeAt) : t('team.never')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pager}
      {personIds.length > 0 && (
        <div className="team-selection">
          <Form submit={t('team.people.move', { count: personIds.length })} onSubmit={move}>
            <label>
              {t('team.people.moveTo')}
              <select name="cohort">
                <CohortOptions cohorts={cohorts} none={t('team.noCohort')} />
              </select>
            </label>
          </Form>
        </div>
      )}
    </Card>
  );
}
