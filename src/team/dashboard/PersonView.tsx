import { useState, type ReactNode } from 'react';
import { formatAgo } from '../client/dates.ts';
import { api, events } from '../client/session.ts';
import { exercisesOf } from '../outline.ts';
import { findWork } from '../standing.ts';
import type { IssuedLink, Person, PersonReport } from '../types.ts';
import { Card } from '../ui/Card.tsx';
import { usePage } from '../ui/Frame.tsx';
import { Load, useLoad } from '../ui/Load.tsx';
import { NewLink } from '../ui/NewLink.tsx';
import { CohortOptions } from './CohortOptions.tsx';
import { goTo } from './place.ts';
import { PlaceLink } from './PlaceLink.tsx';
import type { ViewProps } from './view.ts';
import { Work } from './Work.tsx';

const pathOf = (id: string): string => `team/api/lead/people/${encodeURIComponent(id)}`;

function Profile({ person, dashboard, place }: ViewProps & { person: Person }): ReactNode {
  const { t, act } = usePage();
  const [link, setLink] = useState<IssuedLink>();
  const { id, name, email, activeAt } = person;
  const path = pathOf(id);

  /** Tells the header too, since a lead may be changing themselves. */
  const change = (method: string, address: string, body: unknown): Promise<void> =>
    act(async () => {
      await api(method, address, body);
      events.dispatchEvent(new Event('account'));
    });
  const move = (cohortId: string | null): Promise<void> =>
    change('POST', 'team/api/lead/moves', { personIds: [id], cohortId });
  const makeLink = async (): Promise<void> => setLink(await api('POST', `${path}/link`));
  async function signOut(): Promise<void> {
    if (!confirm(t('team.person.signOut.confirm', { name }))) return;
    await api('DELETE', `${path}/sessions`);
    setLink(undefined);
  }
  async function remove(): Promise<void> {
    if (!confirm(t('team.person.remove.confirm', { name }))) return;
    await api('DELETE', path);
    goTo({ view: 'people', cohort: place.cohort }, { replace: true });
  }

  const active = `${t('team.active')}: ${activeAt ? formatAgo(activeAt) : t('team.never')}`;
  return (
    <Card title={name} text={email ? `${email} · ${active}` : active}>
      <div className="team-form">
        <label>
          {t('team.role')}
          <select
            value={person.role}
            onChange={(event) => change('PUT', `${path}/role`, { role: event.target.value })}
          >
            <option value="learner">{t('team.role.learner')}</option>
            <option value="lead">{t('team.role.lead')}</option>
          </select>
        </label>
        <label>
          {t('team.cohort')}
          <select
            value={person.cohortId ?? ''}
            onChange={(event) => move(event.target.value || null)}
          >
            <CohortOptions cohorts={dashboard.cohorts} none={t('team.noCohort')} />
          </select>
        </label>
      </div>
      <div className="team-tools">
        <button className="button" onClick={() => act(makeLink)}>
          {t('team.person.link')}
        </button>
        <button className="button" onClick={() => act(signOut)}>
          {t('team.person.signOut')}
        </button>
        <button className="button danger" onClick={() => act(remove)}>
          {t('team.person.remove')}
        </button>
      </div>
      {link && <NewLink key={link.id} link={link} />}
    </Card>
  );
}

function Exercises({ outline, place, reviews }: ViewProps & PersonReport): ReactNode {
  const { t } = usePage();
  const work = new Map(Object.entries(reviews));
  const begun = exercisesOf(outline).flatMap((placed) => {
    const review = findWork(work, placed.lesson, placed.exercise.id);
    return review ? [{ ...placed, review }] : [];
  });
  const first = begun.find(({ lesson }) => lesson.id === place.lesson);
  return (
    <Card title={t('team.person.work')}>
      <div>
        {begun.length === 0 && <p>{t('team.person.none')}</p>}
        {begun.map((each) => (
          <Work
            key={each.exercise.id}
            {...each}
            asked={each.lesson.id === place.lesson}
            focused={each === first}
          />
        ))}
      </div>
    </Card>
  );
}

export default function PersonView(props: ViewProps & { personId: string }): ReactNode {
  const { t } = usePage();
  const { view, cohort } = props.place;
  return (
    <>
      <PlaceLink className="team-back" to={{ view, cohort }}>
        {t('team.person.back')}
      </PlaceLink>
      <Load of={useLoad<PersonReport>(pathOf(props.personId))}>
        {(report) => (
          <div className="team-person">
            <Profile {...props} person={report.person} />
            <Exercises {...props} {...report} />
          </div>
        )}
      </Load>
    </>
  );
}
