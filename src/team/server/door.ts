import { html } from 'hono/html';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Link } from '../data/links.ts';
import type { TeamContext } from './context.ts';

// The pages shown before signing in. `html` escapes every value put into it.

type Markup = ReturnType<typeof html>;

async function door(
  c: TeamContext,
  title: string,
  body: Markup,
  status: ContentfulStatusCode = 200,
): Promise<Response> {
  const heading = await html`${title}`;
  const content = await html`<h1>${title}</h1>
    ${body}`;
  const page = c.var.services.site.door.replace(/%(TITLE|CONTENT)%/g, (_, slot) =>
    String(slot === 'TITLE' ? heading : content),
  );
  return c.html(page, status);
}

/** Its `data-signed-out` has the page drop the offline copy of the course. */
export function signInPage(c: TeamContext, next: string): Promise<Response> {
  const { t, site, company } = c.var.services;
  const start = `${site.outline.base}team/auth/company?next=${encodeURIComponent(next)}`;
  const body = html`<div data-signed-out>
    ${company && html`<p><a class="button primary" href="${start}">${t('team.door.company')}</a></p>`}
    <p>${t(company ? 'team.door.orLink' : 'team.door.useLink')}</p>
    <p class="team-muted">${t(company ? 'team.privacy' : 'team.door.lostLink')}</p>
  </div>`;
  return door(c, t('team.door.signIn'), body);
}

export function linkPage(
  c: TeamContext,
  link: Link,
  earlier?: { problem: string; name: string; email: string },
): Promise<Response> {
  const { t } = c.var.services;
  const { visitor } = c.var;
  const returning = link.kind === 'sign-in';
  const title = returning
    ? t('team.door.signInAs', { name: link.label })
    : t(link.role === 'lead' ? 'team.door.joinAsLead' : 'team.door.join');
  const fields = html`<label>
      ${t('team.field.name')}
      <input name="name" value="${earlier?.name}" required maxlength="100" autocomplete="name" />
    </label>
    <label>
      ${t('team.field.email')}
      <input name="email" value="${earlier?.email}" type="email" autocomplete="email" />
    </label>`;
  const replaces = visitor && visitor.id !== link.person_id && visitor;
  const body = html`<form method="post" class="team-form">
      ${earlier && html`<p class="team-notice bad" role="alert">${earlier.problem}</p>`}
      ${replaces && html`<p class="team-notice">${t('team.door.replaces', { name: replaces.name })}</p>`}
      ${!returning && fields}
      <button class="button primary">
        ${t(returning ? 'team.door.signIn' : 'team.door.start')}
      </button>
    </form>
    <p class="team-muted">${t('team.privacy')}</p>`;
  return door(c, title, body, earlier ? 400 : 200);
}

export function problemPage(
  c: TeamContext,
  message: string,
  status: ContentfulStatusCode,
): Promise<Response> {
  const { t, site } = c.var.services;
  const body = html`<p>${message}</p>
    <p><a class="button" href="${site.outline.base}">${t('team.door.back')}</a></p>`;
  return door(c, t('team.door.problem'), body, status);
}
