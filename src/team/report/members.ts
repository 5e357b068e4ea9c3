import { setImmediate as nextTurn } from 'node:timers/promises';
import { toPerson } from '../data/people.ts';
import { parseSummary } from '../data/summaries.ts';
import type { Database } from '../db/schema.ts';
import type { Brief, Person } from '../types.ts';

const PAGE = 25;
/** A save on PostgreSQL takes several turns of the event loop, and waits for each. */
const PEOPLE_PER_TURN = 5;

export interface Member {
  person: Person;
  work: Map<string, Brief>;
}

/** Everyone, or one cohort, by name. It reads a few at a time, so that saves go on meanwhile. */
export async function* readMembers(db: Database, cohortId?: string): AsyncGenerator<Member> {
  const everyone = db.selectFrom('people').selectAll();
  const rows = await (cohortId ? everyone.where('cohort_id', '=', cohortId) : everyone).execute();
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const people = rows.map(toPerson).sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
  for (let start = 0; start < people.length; start += PAGE) {
    const page = people.slice(start, start + PAGE);
    const ids = page.map(({ id }) => id);
    const summaries = await db
      .selectFrom('summaries')
      .selectAll()
      .where('person_id', 'in', ids)
      .execute();
    for (const [index, person] of page.entries()) {
      const summary = summaries.find((each) => each.person_id === person.id);
      yield { person, work: parseSummary(summary?.body) };
      if (index % PEOPLE_PER_TURN === 0) await nextTurn();
    }
  }
}
