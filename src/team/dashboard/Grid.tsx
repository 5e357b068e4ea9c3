import { useState, type CSSProperties, type ReactNode } from 'react';
import { base } from '../client/session.ts';
import { CELLS, type Standing } from '../standing.ts';
import type { DashboardRow } from '../types.ts';
import { Card } from '../ui/Card.tsx';
import { usePage } from '../ui/Frame.tsx';
import { PlaceLink } from './PlaceLink.tsx';
import { useRoster } from './use-roster.tsx';
import { plain, type ViewProps } from './view.ts';

const STANDINGS = Object.keys(CELLS) as Standing[];
const STANDING_OF = new Map<string | undefined, Standing>(STANDINGS.map((s) => [CELLS[s], s]));

const share = ({ done, assigned }: DashboardRow): number => done / (assigned || 1);
/** Rows arrive in order of name. */
const ORDERS = {
  name: () => 0,
  behind: (a, b) => share(a) - share(b),
  ahead: (a, b) => share(b) - share(a),
} satisfies Record<string, (a: DashboardRow, b: DashboardRow) => number>;
type Order = keyof typeof ORDERS;

function Table({ outline, place, rows }: ViewProps & { rows: DashboardRow[] }): ReactNode {
  const { t } = usePage();
  const chapters = outline.chapters.filter(({ lessons }) => lessons.length > 0);
  const columns = chapters.flatMap(({ lessons }) =>
    lessons.map(({ id, title }, index) => ({ id, title: plain(title), index })),
  );
  const labels = new Map(STANDINGS.map((standing) => [standing, t(`team.standing.${standing}`)]));
  const opens = (index: number): string | undefined => (index === 0 ? 'opens' : undefined);
  return (
    <table className="team-grid" style={{ '--lessons': columns.length } as CSSProperties}>
      <thead>
        <tr>
          <th rowSpan={2} scope="col" className="who">
            {t('team.name')}
          </th>
          <th rowSpan={2} scope="col" className="count">
            {t('team.grid.done')}
          </th>
          {chapters.map(({ id, title, lessons }) => (
            <th key={id} colSpan={lessons.length} className="chapter opens" title={plain(title)}>
              {plain(title)}
            </th>
          ))}
        </tr>
        <tr>
          {columns.map(({ id, title, index }) => (
            <th key={id} scope="col" className={opens(index)} title={title}>
              <span aria-hidden="true">{index + 1}</span>
              <span className="visually-hidden">{title}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row" className="who" title={row.name}>
              <PlaceLink to={{ ...place, person: row.id }}>{row.name}</PlaceLink>
            </th>
            <td className="count">{t('team.share', { part: row.done, whole: row.assigned })}</td>
            {columns.map(({ id, title, index }, column) => {
              const standing = STANDING_OF.get(row.cells[column]) ?? 'new';
              const label = `${title}: ${labels.get(standing)}`;
              return (
                <td key={id} className={opens(index)}>
                  {/* The keyboard reaches the same work by the name, without a stop in each cell. */}
                  <PlaceLink
                    to={{ ...place, person: row.id, lesson: id }}
                    className="team-cell"
                    data-standing={standing}
                    aria-label={label}
                    title={label}
                    tabIndex={-1}
                  />
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Grid(props: ViewProps): ReactNode {
  const { t } = usePage();
  const [order, setOrder] = useState<Order>('name');
  const { shown, search, pager } = useRoster(props.dashboard.rows.toSorted(ORDERS[order]));
  const query = props.place.cohort ? `?cohort=${props.place.cohort}` : '';
  const tools = (
    <>
      {search}
      <select
        aria-label={t('team.grid.sort')}
        value={order}
        onChange={(event) => setOrder(event.target.value as Order)}
      >
        {(Object.keys(ORDERS) as Order[]).map((each) => (
          <option key={each} value={each}>
            {t(`team.grid.sort.${each}`)}
          </option>
        ))}
      </select>
      {(['people', 'exercises'] as const).map((name) => (
        <a key={name} className="button" href={`${base}team/api/lead/${name}.csv${query}`} download>
          {t(`team.csv.${name}`)}
        </a>
      ))}
    </>
  );
  return (
    <Card title={t('team.grid')} tools={tools}>
      {shown.length > 0 && (
        <div className="team-scroll">
          <Table {...props} rows={shown} />
        </div>
      )}
      <div className="team-row">
        <ul className="team-legend">
          {STANDINGS.map((standing) => (
            <li key={standing}>
              <span className="team-cell" data-standing={standing} />
              {t(`team.standing.${standing}`)}
            </li>
          ))}
        </ul>
        {pager}
      </div>
    </Card>
  );
}
