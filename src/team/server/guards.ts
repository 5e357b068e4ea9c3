import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { secureHeaders } from 'hono/secure-headers';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { homeUrl, pathFromBase, type Env } from './context.ts';

const SELF = "'self'";

/**
 * The runner and the previews are `srcdoc` frames, which inherit this policy, so it has to allow
 * their inline scripts, `eval` and blob workers. It still keeps every request on this origin.
 */
export function securityHeaders(https: boolean): MiddlewareHandler<Env> {
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: [SELF],
      scriptSrc: [SELF, "'unsafe-inline'", "'unsafe-eval'", 'blob:', 'data:'],
      workerSrc: [SELF, 'blob:'],
      styleSrc: [SELF, "'unsafe-inline'", 'data:'],
      imgSrc: [SELF, 'data:', 'blob:'],
      fontSrc: [SELF, 'data:'],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: [SELF],
      frameAncestors: ["'none'"],
    },
    // `no-referrer` would make browsers send `Origin: null` with our own forms.
    referrerPolicy: 'same-origin',
    strictTransportSecurity: https && 'max-age=31536000',
    xFrameOptions: 'DENY',
    permissionsPolicy: { camera: [], microphone: [], geolocation: [] },
  });
}

/** Refuses a change asked for by another origin's page. Only a non-browser sends neither header. */
export const sameOriginOnly: MiddlewareHandler<Env> = async (c, next) => {
  if (c.req.method !== 'GET' && c.req.method !== 'HEAD') {
    const site = c.req.header('Sec-Fetch-Site');
    const origin = c.req.header('Origin');
    const allowed = site
      ? site === 'same-origin'
      : !origin || origin === new URL(homeUrl(c)).origin;
    if (!allowed) throw new Refusal(403, 'team.error.crossSite');
  }
  await next();
};

function limitTo(maxSize: number): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError: (c) => {
      // The rest of the body is not read, so this connection is of no further use.
      c.header('Connection', 'close');
      throw new Refusal(413, 'team.error.tooLarge', { limit: maxSize / 1024 });
    },
  });
}

const [syncLimit, formLimit] = [limitTo(LIMITS.syncBytes), limitTo(LIMITS.formBytes)];

export const limitBodies: MiddlewareHandler<Env> = (c, next) => {
  // Asking for the stream costs more than the save itself, and a declared length needs none.
  const declared = c.req.header('Transfer-Encoding') ? NaN : c.req.header('Content-Length');
  if (Number(declared ?? 0) <= LIMITS.formBytes) return next();
  return (pathFromBase(c) === 'team/api/work' ? syncLimit : formLimit)(c, next);
};
