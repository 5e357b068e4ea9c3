import { z } from 'zod';
import { peekAtLink, redeemLink } from '../data/links.ts';
import { admitPerson } from '../data/people.ts';
import { MINUTE } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { signIn, signOut } from '../server/access.ts';
import type { CompanySignIn } from '../server/company.ts';
import { homeUrl, type Routes, type TeamContext } from '../server/context.ts';
import { clearCookie, readCookie, writeCookie } from '../server/cookies.ts';
import { linkPage, signInPage } from '../server/door.ts';
import * as input from '../server/input.ts';
import { limitFailedSignIns } from '../server/rate-limits.ts';

const newcomer = z.object({ name: input.name, email: input.email });

/** Where to go after signing in: a page of this course, whatever was asked for. */
function destination(c: TeamContext, asked = ''): string {
  const home = homeUrl(c);
  const url = asked.length < 1000 ? URL.parse(asked, home) : null;
  const allowed = url?.href.startsWith(home) && !url.pathname.startsWith('//');
  return url && allowed ? url.pathname + url.search : c.var.services.site.outline.base;
}

async function withProvider<T>(
  c: TeamContext,
  step: (company: CompanySignIn) => Promise<T>,
): Promise<T> {
  const { company, log } = c.var.services;
  if (!company) throw new Refusal(404, 'team.error.noCompany');
  try {
    return await step(company);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { message, error: code } = error as Error & { error?: string };
    log.warn({ reason: message, code }, 'company sign-in failed');
    throw new Refusal(502, 'team.error.provider');
  }
}

export function signInRoutes(app: Routes): void {
  const limited = limitFailedSignIns();

  app.get('/auth/sign-in', (c) => {
    const next = destination(c, c.req.query('next'));
    return c.var.visitor ? c.redirect(next) : signInPage(c, next);
  });

  app.post('/auth/sign-out', async (c) => {
    await signOut(c);
    return c.body(null, 204);
  });

  app.get('/auth/link/:token', limited, async (c) =>
    linkPage(c, await peekAtLink(c.var.services.db, c.req.param('token'))),
  );

  app.post('/auth/link/:token', limited, async (c) => {
    const { db, site, t } = c.var.services;
    const link = await peekAtLink(db, c.req.param('token'));
    const form = new URLSearchParams(await c.req.text());
    const typed = { name: form.get('name') ?? '', email: form.get('email') ?? '' };
    try {
      await signIn(c, await redeemLink(db, link, () => input.parse(newcomer, typed)));
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== 400) throw error;
      return linkPage(c, link, { ...typed, problem: t(error.key, error.values) });
    }
    return c.redirect(site.outline.base + (link.role === 'lead' ? 'team/dashboard/' : ''), 303);
  });

  app.get('/auth/company', limited, async (c) => {
    const { url, handshake } = await withProvider(c, (company) =>
      company.begin(`${homeUrl(c)}team/auth/callback`),
    );
    const next = destination(c, c.req.query('next'));
    writeCookie(c, 'sign-in', String(new URLSearchParams({ ...handshake, next })), 15 * MINUTE);
    return c.redirect(url);
  });

  app.get('/auth/callback', limited, async (c) => {
    const kept = new URLSearchParams(readCookie(c, 'sign-in'));
    const { state, nonce, verifier, next } = Object.fromEntries(kept);
    if (!state || !nonce || !verifier || state !== c.req.query('state')) {
      throw new Refusal(400, 'team.error.staleSignIn');
    }
    clearCookie(c, 'sign-in');
    if (c.req.query('error') === 'access_denied') throw new Refusal(403, 'team.error.denied');
    const callback = new URL(`team/auth/callback${new URL(c.req.url).search}`, homeUrl(c));
    const identity = await withProvider(c, (company) =>
      company.finish(callback, { state, nonce, verifier }),
    );
    await signIn(c, await admitPerson(c.var.services.db, identity));
    return c.redirect(destination(c, next), 303);
  });
}
