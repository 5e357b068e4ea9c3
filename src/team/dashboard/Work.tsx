import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Submission } from '../../progress/types.ts';
import { Highlighted } from '../../workbench/ui/Highlighted.tsx';
import { formatTime } from '../client/dates.ts';
import type { PlacedExercise } from '../outline.ts';
import { exerciseStanding } from '../standing.ts';
import type { Review } from '../types.ts';
import { usePage } from '../ui/Frame.tsx';
import { plain } from './view.ts';

/** Colouring a longer file would hold up the page. */
const COLOURED_LENGTH = 30_000;

function Names({ title, names }: { title: string; names: string[] }): ReactNode {
  if (names.length === 0) return null;
  return (
    <p>
      <strong>{title}:</strong> {names.map(plain).join('; ')}
    </p>
  );
}

function Submitted({ title, submission }: { title: string; submission: Submission }): ReactNode {
  const { t } = usePage();
  const failed = submission.checks.filter(({ passed, skipped }) => !passed && !skipped);
  return (
    <>
      <h3>
        {title} <small>{formatTime(submission.at)}</small>
      </h3>
      <Names title={t('team.work.failed')} names={failed.map(({ name }) => name)} />
      {Object.entries(submission.files).map(([path, code]) => (
        <figure key={path} className="team-code">
          <figcaption>{path}</figcaption>
          <pre tabIndex={0}>
            {/\.[cm]?[jt]sx?$/.test(path) && code.length < COLOURED_LENGTH ? (
              <Highlighted code={code} />
            ) : (
              code
            )}
          </pre>
        </figure>
      ))}
    </>
  );
}

function Details({ review, lesson }: PlacedExercise & { review: Review }): ReactNode {
  const { t } = usePage();
  const { passing, last, finding, reason, missed = [] } = review;
  return (
    <div className="team-stack">
      {finding === 'earlier' && <p className="team-notice">{t('team.verify.earlier.text')}</p>}
      {finding === 'fails' && reason && <p className="team-notice bad">{plain(reason)}</p>}
      <Names title={t('team.work.missed')} names={missed} />
      {passing && <Submitted title={t('team.work.passing')} submission={passing} />}
      {last && last.at !== passing?.at && (
        <Submitted title={t('team.work.last')} submission={last} />
      )}
      {!passing && !last && <p>{t('team.work.none')}</p>}
      <p>
        <a href={lesson.url}>{t('team.work.lesson')}</a>
      </p>
    </div>
  );
}

interface Props extends PlacedExercise {
  review: Review;
  /** The lead came here to see this lesson. */
  asked: boolean;
  focused: boolean;
}

/** One person's work on one exercise. */
export function Work({ asked, focused, ...props }: Props): ReactNode {
  const { t } = usePage();
  const { exercise, lesson, review } = props;
  const [open, setOpen] = useState(asked);
  const summary = useRef<HTMLElement>(null);
  useEffect(() => {
    if (focused) summary.current?.focus();
  }, [focused]);
  const standing = exerciseStanding(review);
  const facts = [
    `${t('team.work.attempts')}: ${review.attempts ?? 0}`,
    `${t('team.work.hints')}: ${review.hints ?? 0}`,
    `${t('team.work.solution')}: ${t(review.solution ? 'team.work.opened' : 'team.work.unopened')}`,
  ];
  return (
    <details
      className="team-work"
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary ref={summary}>
        <span>
          <strong>{plain(exercise.title)}</strong>
          <small>{plain(lesson.title)}</small>
        </span>
        <small>{facts.join(' · ')}</small>
        <span className="team-badge" data-standing={standing}>
          {t(`team.standing.${standing}`)}
          {standing === 'done' &&
            ` · ${t(`team.verify.${review.finding === 'earlier' ? 'earlier' : review.finding ? 'holds' : 'waiting'}`)}`}
        </span>
      </summary>
      {open && <Details {...props} />}
    </details>
  );
}
