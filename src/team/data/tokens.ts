import { hash, randomBytes } from 'node:crypto';

export function newId(): string {
  return randomBytes(10).toString('hex');
}

export function newToken(): string {
  return randomBytes(32).toString('hex');
}

/** Tokens hold 256 random bits, so a fast hash is enough to make a stolen table useless. */
export function hashToken(token: string): string {
  return hash('sha256', token);
}
