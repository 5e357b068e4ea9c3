import type { Kysely } from 'kysely';
import type { Finding, Role } from '../types.ts';

export interface Tables {
  cohorts: { id: string; name: string; chapter_ids: string; due: string | null };
  people: {
    id: string;
    name: string;
    email: string | null;
    role: Role;
    cohort_id: string | null;
    /** The provider's issuer and subject, for company sign-in. */
    subject: string | null;
    created_at: number;
    active_at: number | null;
    stored_bytes: number;
  };
  sessions: { token_hash: string; person_id: string; seen_at: number; expires_at: number };
  links: {
    id: string;
    token_hash: string;
    kind: 'first-lead' | 'invitation' | 'sign-in';
    label: string;
    role: Role;
    cohort_id: string | null;
    person_id: string | null;
    created_by: string | null;
    uses_left: number;
    expires_at: number;
  };
  records: {
    person_id: string;
    id: string;
    hash: string;
    finding: Finding | null;
    reason: string | null;
    body: string;
  };
  /** A person's `Brief`s in one row, so that the dashboard need not read anybody's code. */
  summaries: { person_id: string; body: string };
}

export type Database = Kysely<Tables>;

/** Each table's key. A table comes after those it refers to. */
export const TABLE_KEYS = {
  cohorts: ['id'],
  people: ['id'],
  sessions: ['token_hash'],
  links: ['id'],
  records: ['person_id', 'id'],
  summaries: ['person_id'],
} satisfies Record<keyof Tables, string[]>;

export const TABLES = Object.keys(TABLE_KEYS) as (keyof Tables)[];
