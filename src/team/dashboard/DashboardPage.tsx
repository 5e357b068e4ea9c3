import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import type { Dashboard, Outline } from '../types.ts';
import { Frame, usePage } from '../ui/Frame.tsx';
import { Load, useLoad } from '../ui/Load.tsx';
import { Cohorts } from './Cohorts.tsx';
import { CohortOptions } from './CohortOptions.tsx';
import { Invitations } from './Invitations.tsx';
import { Overview } from './Overview.tsx';
import { People } from './People.tsx';
import { goTo, usePlace } from './place.ts';
import { PlaceLink } from './PlaceLink.tsx';
import { useVerify } from './use-verify.ts';

// It brings a parser, to colour code with.
const PersonView = lazy(() => import('./PersonView.tsx'));

const VIEWS = ['overview', 'people', 'cohorts', 'invitations'] as const;
const BY_COHORT: string[] = ['overview', 'people'];

function Views(): ReactNode {
  const { t } = usePage();
  const place = usePlace();
  const { cohort, person } = place;
  const view = VIEWS.find((each) => each === place.view) ?? 'overview';
  const outline = useLoad<Outline>('team/outline.json');
  const query = cohort ? `?cohort=${encodeURIComponent(cohort)}` : '';
  const dashboard = useLoad<Dashboard>(`team/api/lead/dashboard${query}`, place);
  const verifier = useVerify();
  const cohorts = dashboard.data?.cohorts;

  const isCohortGone = cohort && cohorts?.every(({ id }) => id !== cohort);
  useEffect(() => {
    if (isCohortGone) goTo({ ...place, cohort: undefined }, { replace: true });
  }, [isCohortGone, place]);

  function show(outline: Outline, dashboard: Dashboard): ReactNode {
    const props = { outline, dashboard, place };
    if (person) return <PersonView key={person} personId={person} {...props} />;
    if (view === 'people') return <People key={cohort} {...props} />;
    if (view === 'cohorts') return <Cohorts {...props} />;
    if (view === 'invitations') return <Invitations {...props} />;
    return <Overview verifier={verifier} {...props} />;
  }

  return (
    <div className="team-stack">
      <div className="team-top">
        <nav aria-label={t('team.views')}>
          {VIEWS.map((each) => (
            <PlaceLink
              key={each}
              to={{ view: each, cohort: BY_COHORT.includes(each) ? cohort : undefined }}
              aria-current={each === view ? 'page' : undefined}
            >
              {t(`team.view.${each}`)}
            </PlaceLink>
          ))}
        </nav>
        {!!cohorts?.length && !person && BY_COHORT.includes(view) && (
          <select
            aria-label={t('team.cohort')}
            value={cohort ?? ''}
            onChange={(event) => goTo({ view, cohort: event.target.value })}
          >
            <CohortOptions cohorts={cohorts} none={t('team.everyone')} />
          </select>
        )}
      </div>
      <Suspense fallback={<p className="team-muted">{t('team.loading')}</p>}>
        <Load of={outline}>
          {(course) => <Load of={dashboard}>{(data) => show(course, data)}</Load>}
        </Load>
      </Suspense>
    </div>
  );
}

export default function DashboardPage({ strings }: { strings: Record<string, string> }): ReactNode {
  return (
    <Frame strings={strings}>
      <Views />
    </Frame>
  );
}
