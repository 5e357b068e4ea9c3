import { z } from 'zod';
import { getCohort } from '../data/cohorts.ts';
import { issueLink, issueSignInLink, listLinks, revokeLink } from '../data/links.ts';
import { getPerson, removePerson, setRole } from '../data/people.ts';
import { endEverySession } from '../data/sessions.ts';
import { DAY } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { signedIn } from '../server/access.ts';
import { homeUrl, type Routes } from '../server/context.ts';
import * as input from '../server/input.ts';
import { refuseCompanyAccount } from './account.ts';

const PERSON = `/api/lead/people/${input.ID}` as const;

const invitation = z.object({
  label: input.line(100).default(''),
  role: input.role.default('learner'),
  cohortId: input.id.nullable().default(null),
  uses: z.int().min(1).max(5000).default(1),
  days: z.int().min(1).max(90).default(7),
});
const move = z.object({
  personIds: z.array(input.id).min(1).max(2000),
  cohortId: input.id.nullable(),
});

export function peopleRoutes(app: Routes): void {
  app.get('/api/lead/links', async (c) => c.json(await listLinks(c.var.services.db)));

  app.post('/api/lead/links', async (c) => {
    const { db } = c.var.services;
    const { label, role, cohortId, uses, days } = await input.readJson(c, invitation);
    if (role === 'lead' && uses > 1) throw new Refusal(400, 'team.error.sharedLeadLink');
    if (cohortId) await getCohort(db, cohortId);
    const link = await issueLink(db, homeUrl(c), days * DAY, {
      kind: 'invitation',
      label,
      role,
      cohort_id: cohortId,
      uses_left: uses,
      created_by: signedIn(c).id,
    });
    return c.json(link, 201);
  });

  app.delete(`/api/lead/links/${input.ID}`, async (c) => {
    await revokeLink(c.var.services.db, c.req.param('id'));
    return c.body(null, 204);
  });

  app.post('/api/lead/moves', async (c) => {
    const { db } = c.var.services;
    const { personIds, cohortId } = await input.readJson(c, move);
    if (cohortId) await getCohort(db, cohortId);
    await db
      .updateTable('people')
      .set({ cohort_id: cohortId })
      .where('id', 'in', personIds)
      .execute();
    return c.body(null, 204);
  });

  app.put(`${PERSON}/role`, async (c) => {
    const { db, company } = c.var.services;
    const { role } = await input.readJson(c, z.object({ role: input.role }));
    const person = await getPerson(db, c.req.param('id'));
    if (company?.decidesRoles) refuseCompanyAccount(c, person);
    await setRole(db, person.id, role);
    return c.body(null, 204);
  });

  app.post(`${PERSON}/link`, async (c) => {
    const { db } = c.var.services;
    const person = await getPerson(db, c.req.param('id'));
    refuseCompanyAccount(c, person);
    return c.json(await issueSignInLink(db, homeUrl(c), 3 * DAY, person, signedIn(c)), 201);
  });

  app.delete(`${PERSON}/sessions`, async (c) => {
    await endEverySession(c.var.services.db, c.req.param('id'));
    return c.body(null, 204);
  });

  app.delete(PERSON, async (c) => {
    await removePerson(c.var.services.db, c.req.param('id'));
    return c.body(null, 204);
  });
}
