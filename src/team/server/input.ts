import { z } from 'zod';
import { Refusal } from '../refusal.ts';
import type { TeamContext } from './context.ts';

/** PostgreSQL cannot store a NUL, and no name needs a control character. */
export const line = (most: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(most, `must be at most ${most} characters`)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'must be one line of text');

export const name = line(100).min(1, 'must not be empty');
export const email = line(254)
  .regex(/^([^\s@]+@[^\s@]+)?$/, 'must look like name@example.com')
  .nullish()
  .transform((address) => address || null);
export const role = z.enum(['lead', 'learner']);
export const id = z.string().regex(/^[0-9a-f]{20}$/, 'is not an id');

/** The same, as a route's parameter. */
export const ID = ':id{[0-9a-f]{20}}';

export function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.join('.') || 'body';
  throw new Refusal(400, 'team.error.invalid', { detail: `${field}: ${issue?.message}` });
}

export async function readJson<T>(c: TeamContext, schema: z.ZodType<T>): Promise<T> {
  if (!/^application\/json\b/i.test(c.req.header('Content-Type') ?? '')) {
    throw new Refusal(415, 'team.error.notJson');
  }
  const body: unknown = await c.req.json().catch(() => {
    throw new Refusal(400, 'team.error.notJson');
  });
  return parse(schema, body);
}
