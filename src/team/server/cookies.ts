import { getCookie, setCookie } from 'hono/cookie';
import { cookieName } from '../cookie-name.ts';
import type { TeamContext } from './context.ts';

type Purpose = Parameters<typeof cookieName>[0];

function settings(c: TeamContext, purpose: Purpose): { name: string; secure: boolean } {
  const { publicUrl, site } = c.var.services;
  const secure = publicUrl?.protocol === 'https:';
  const prefix = site.outline.base === '/' ? '__Host-' : '__Secure-';
  const name = cookieName(purpose, site.outline.base);
  return { name: secure && purpose !== 'space' ? prefix + name : name, secure };
}

export function readCookie(c: TeamContext, purpose: Purpose): string | undefined {
  return getCookie(c, settings(c, purpose).name);
}

/** Pages read the `space` cookie to choose whose saved work to open. It grants nothing. */
export function writeCookie(
  c: TeamContext,
  purpose: Purpose,
  value: string,
  lifetime: number,
): void {
  const { name, secure } = settings(c, purpose);
  setCookie(c, name, value, {
    path: c.var.services.site.outline.base,
    httpOnly: purpose !== 'space',
    secure,
    sameSite: 'Lax',
    maxAge: lifetime / 1000,
  });
}

export function clearCookie(c: TeamContext, purpose: Purpose): void {
  writeCookie(c, purpose, '', 0);
}
