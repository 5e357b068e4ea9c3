import { z } from 'zod';
import { getCohort, saveCohort } from '../data/cohorts.ts';
import { newId } from '../data/tokens.ts';
import type { Routes, TeamContext } from '../server/context.ts';
import * as input from '../server/input.ts';
import type { Cohort } from '../types.ts';

async function save(c: TeamContext, id: string): Promise<Cohort> {
  const { db, site } = c.var.services;
  const chapter = z
    .string()
    .refine((asked) => site.outline.chapters.some((each) => each.id === asked), 'is not a chapter');
  const schema = z.object({
    name: input.name,
    chapterIds: z.array(chapter).default([]),
    due: z.iso.date('must be a date such as 2027-01-31').nullable().default(null),
  });
  const cohort = { id, ...(await input.readJson(c, schema)) };
  await saveCohort(db, cohort);
  return cohort;
}

export function cohortRoutes(app: Routes): void {
  app.post('/api/lead/cohorts', async (c) => c.json(await save(c, newId()), 201));

  app.put(`/api/lead/cohorts/${input.ID}`, async (c) => {
    const { id } = await getCohort(c.var.services.db, c.req.param('id'));
    return c.json(await save(c, id));
  });

  app.delete(`/api/lead/cohorts/${input.ID}`, async (c) => {
    await c.var.services.db.deleteFrom('cohorts').where('id', '=', c.req.param('id')).execute();
    return c.body(null, 204);
  });
}
