import type { CSSProperties, ReactNode } from 'react';
import { Card } from '../ui/Card.tsx';
import { usePage } from '../ui/Frame.tsx';
import { exercisesById, plain, type ViewProps } from './view.ts';

/** Each track is as long as the number who tried, and is filled by those who missed the bug. */
export function BugChart({ outline, dashboard: { bugs } }: ViewProps): ReactNode {
  const { t } = usePage();
  const exercises = exercisesById(outline);
  const most = Math.max(...bugs.map(({ tried }) => tried));
  return (
    <Card title={t('team.bugs')} text={t('team.bugs.text')}>
      {bugs.length === 0 ? (
        <p>{t('team.bugs.none')}</p>
      ) : (
        <ol className="team-chart">
          {bugs.map(({ exerciseId, name, missed, tried }) => {
            const placed = exercises.get(exerciseId);
            const bar = { width: `${(100 * tried) / most}%`, '--share': missed / tried };
            return (
              <li key={exerciseId + name}>
                <div>
                  {plain(name)}
                  <small>
                    <a href={placed?.lesson.url}>{plain(placed?.exercise.title ?? exerciseId)}</a>
                  </small>
                </div>
                <span className="team-bar" style={bar as CSSProperties} />
                <span className="team-end">{t('team.share', { part: missed, whole: tried })}</span>
              </li>
            );
          })}
        </ol>
      )}
    </Card>
  );
}
