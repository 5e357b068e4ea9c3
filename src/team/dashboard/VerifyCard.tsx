import type { ReactNode } from 'react';
import { Card } from '../ui/Card.tsx';
import { usePage } from '../ui/Frame.tsx';
import { PlaceLink } from './PlaceLink.tsx';
import { ShortList } from './ShortList.tsx';
import { countPasses, type Verifier } from './use-verify.ts';
import { exercisesById, plain, type ViewProps } from './view.ts';

function Flagged({ outline, dashboard, place }: ViewProps): ReactNode {
  const { t } = usePage();
  const exercises = exercisesById(outline);
  const flagged = dashboard.rows.flatMap((row) =>
    row.flagged.flatMap((id) => exercises.get(id) ?? []).map((placed) => ({ row, ...placed })),
  );
  if (flagged.length === 0) return null;
  return (
    <div className="team-notice bad">
      <h3>{t('team.verify.flagged')}</h3>
      <ShortList items={flagged} most={3}>
        {({ row, lesson, exercise }) => (
          <li key={row.id + exercise.id}>
            <PlaceLink to={{ ...place, person: row.id, lesson: lesson.id }}>
              {row.name}: {plain(exercise.title)}
            </PlaceLink>
          </li>
        )}
      </ShortList>
    </div>
  );
}

export function VerifyCard({ verifier, ...props }: ViewProps & { verifier: Verifier }): ReactNode {
  const { t } = usePage();
  const { rows } = props.dashboard;
  const { tally } = verifier;
  const count = (again: boolean): number =>
    rows.reduce((sum, row) => sum + countPasses(row, again), 0);
  const waiting = count(false);
  const start = (again: boolean) => () => verifier.start(props.outline, rows, again);
  const done = tally ? tally.holds + tally.earlier + tally.fails + tally.skipped : 0;

  const tools = (
    <>
      {!tally?.running && count(true) > waiting && (
        <button className="button" onClick={start(true)}>
          {t('team.verify.again')}
        </button>
      )}
      {(tally?.running || waiting > 0) && (
        <button className="button primary" onClick={tally?.running ? verifier.stop : start(false)}>
          {t(tally?.running ? 'team.verify.stop' : 'team.verify')}
        </button>
      )}
    </>
  );
  const title = waiting > 0 ? t('team.verify.title', { count: waiting }) : t('team.verify.none');
  return (
    <Card title={title} text={t('team.verify.text')} tools={tools}>
      {tally?.running && (
        <label className="team-progress">
          {t('team.verify.progress', { done, total: Math.max(done, tally.total) })}
          <progress value={done} max={tally.total} />
        </label>
      )}
      <p role="status">
        {tally?.running === false &&
          t('team.verify.result', { done: tally.holds, flagged: tally.fails }) +
            (tally.earlier > 0
              ? ` ${t('team.verify.earlier.count', { count: tally.earlier })}`
              : '') +
            (tally.skipped > 0 ? ` ${t('team.verify.skipped', { count: tally.skipped })}` : '')}
      </p>
      <Flagged {...props} />
    </Card>
  );
}
