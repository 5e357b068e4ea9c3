import { getConnInfo } from '@hono/node-server/conninfo';
import type { MiddlewareHandler } from 'hono';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Env, TeamContext } from './context.ts';

const perMinute = (points: number): RateLimiterMemory =>
  new RateLimiterMemory({ points, duration: 60 });

/** Entries before those that our own proxies added are whatever the client cared to send. */
export function clientAddress(c: TeamContext): string {
  const { proxies } = c.var.services;
  const forwarded = proxies > 0 ? c.req.header('X-Forwarded-For')?.split(',') : undefined;
  return forwarded?.at(-proxies)?.trim() ?? getConnInfo(c).remote.address ?? 'unknown';
}

function tooMany(c: TeamContext, msBeforeNext: number): Refusal {
  const seconds = Math.max(1, Math.ceil(msBeforeNext / 1000));
  c.header('Retry-After', String(seconds));
  return new Refusal(429, 'team.error.tooMany', { seconds });
}

/** Counts only failures, so a whole office behind one address can still join at once. */
export function limitFailedSignIns(): MiddlewareHandler<Env> {
  const failures = perMinute(LIMITS.failedSignInsPerMinute);
  return async (c, next) => {
    const address = clientAddress(c);
    const used = await failures.get(address);
    if (used && used.remainingPoints <= 0) throw tooMany(c, used.msBeforeNext);
    await next();
    if (c.error instanceof Refusal) await failures.penalty(address);
  };
}

export function limitEachPerson(): MiddlewareHandler<Env> {
  const { learner, lead } = LIMITS.requestsPerMinute;
  const limiters = { learner: perMinute(learner), lead: perMinute(lead) };
  return async (c, next) => {
    const person = c.var.visitor;
    const used = person && (await limiters[person.role].penalty(person.id));
    if (used && used.consumedPoints > LIMITS.requestsPerMinute[person.role]) {
      throw tooMany(c, used.msBeforeNext);
    }
    await next();
  };
}
