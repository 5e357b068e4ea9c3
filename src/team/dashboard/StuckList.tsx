import type { ReactNode } from 'react';
import { formatAgo } from '../client/dates.ts';
import { STUCK_AFTER } from '../standing.ts';
import { Card } from '../ui/Card.tsx';
import { usePage } from '../ui/Frame.tsx';
import { PlaceLink } from './PlaceLink.tsx';
import { ShortList } from './ShortList.tsx';
import { exercisesById, plain, type ViewProps } from './view.ts';

export function StuckList({ outline, dashboard, place }: ViewProps): ReactNode {
  const { t } = usePage();
  const exercises = exercisesById(outline);
  const stuck = dashboard.rows
    .flatMap((row) =>
      row.stuck.map((work) => ({ row, ...work, ...exercises.get(work.exerciseId) })),
    )
    .sort((a, b) => b.attempts - a.attempts);
  return (
    <Card title={t('team.stuck')} text={t('team.stuck.text', { count: STUCK_AFTER })}>
      {stuck.length === 0 ? (
        <p>{t('team.stuck.none')}</p>
      ) : (
        <ShortList items={stuck} most={8}>
          {({ row, exerciseId, exercise, lesson, attempts, triedAt }) => (
            <li key={row.id + exerciseId}>
              <div>
                <PlaceLink to={{ ...place, person: row.id, lesson: lesson?.id }}>
                  {row.name}
                </PlaceLink>
                <small>{plain(exercise?.title ?? exerciseId)}</small>
              </div>
              <div className="team-end">
                {t('team.stuck.attempts', { attempts })}
                {triedAt !== undefined && <small>{formatAgo(triedAt)}</small>}
              </div>
            </li>
          )}
        </ShortList>
      )}
    </Card>
  );
}
