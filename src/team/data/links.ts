import type { Database, Tables } from '../db/schema.ts';
import { DAY } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Invitation, IssuedLink, Person } from '../types.ts';
import { addPerson, getPerson } from './people.ts';
import { hashToken, newId, newToken } from './tokens.ts';

export type Link = Tables['links'];

/** `home` is the course's address, ending in `/`. The token is in the result and nowhere else. */
export async function issueLink(
  db: Database,
  home: string,
  lifetime: number,
  fields: Pick<Link, 'kind' | 'role'> & Partial<Link>,
): Promise<IssuedLink> {
  const [id, token, now] = [newId(), newToken(), Date.now()];
  const expiresAt = now + lifetime;
  const defaults = { id, label: '', uses_left: 1, expires_at: expiresAt };
  await db.deleteFrom('links').where('expires_at', '<', now).execute();
  await db
    .insertInto('links')
    .values({ ...defaults, ...fields, token_hash: hashToken(token) })
    .execute();
  return { id, url: `${home}team/auth/link/${token}`, expiresAt };
}

export function issueFirstLeadLink(db: Database, home: string): Promise<IssuedLink> {
  return issueLink(db, home, DAY, { kind: 'first-lead', role: 'lead' });
}

/** Replaces the person's earlier link, which may be the one that was lost. */
export async function issueSignInLink(
  db: Database,
  home: string,
  lifetime: number,
  person: Person,
  issuer?: Person,
): Promise<IssuedLink> {
  await db.deleteFrom('links').where('person_id', '=', person.id).execute();
  return issueLink(db, home, lifetime, {
    kind: 'sign-in',
    role: person.role,
    label: person.name,
    person_id: person.id,
    created_by: issuer?.id ?? null,
  });
}

/** Looks without using the link up: chat and mail programs open links to preview them. */
export async function peekAtLink(db: Database, token: string): Promise<Link> {
  const link = await db
    .selectFrom('links')
    .selectAll()
    .where('token_hash', '=', hashToken(token))
    .where('expires_at', '>', Date.now())
    .executeTakeFirst();
  if (!link) throw new Refusal(410, 'team.error.deadLink');
  return link;
}

/** Uses the link once, and returns whom it signs in. `newcomer` is for links that make a person. */
export async function redeemLink(
  db: Database,
  link: Link,
  newcomer: () => Pick<Person, 'name' | 'email'>,
): Promise<Person> {
  return db.transaction().execute(async (tx) => {
    const used = await tx
      .updateTable('links')
      .set((row) => ({ uses_left: row('uses_left', '-', 1) }))
      .where('id', '=', link.id)
      .returning(['uses_left', 'cohort_id'])
      .executeTakeFirst();
    if (!used) throw new Refusal(410, 'team.error.deadLink');
    if (link.kind === 'first-lead') {
      await tx.deleteFrom('links').where('kind', '=', 'first-lead').execute();
    } else if (used.uses_left === 0) await revokeLink(tx, link.id);
    return link.person_id
      ? getPerson(tx, link.person_id)
      : addPerson(tx, { ...newcomer(), role: link.role, cohort_id: used.cohort_id });
  });
}

export async function revokeLink(db: Database, id: string): Promise<void> {
  await db.deleteFrom('links').where('id', '=', id).execute();
}

export function listLinks(db: Database): Promise<Invitation[]> {
  return db
    .selectFrom('links')
    .select(['id', 'label', 'role', 'cohort_id as cohortId', 'person_id as personId'])
    .select(['uses_left as usesLeft', 'expires_at as expiresAt'])
    .where('expires_at', '>', Date.now())
    .orderBy('expires_at', 'desc')
    .execute();
}
