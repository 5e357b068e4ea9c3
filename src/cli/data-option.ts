import { Option } from 'commander';
import type { DatabaseLocation } from '../team/db/open.ts';

export interface DataOptions {
  data: string;
}

export function dataOption(): Option {
  const text = "the folder for the team's data; with DATABASE_URL set, PostgreSQL holds it instead";
  return new Option('--data <dir>', text).default('.redgreen');
}

export function databaseLocation({ data }: DataOptions): DatabaseLocation {
  return { data, databaseUrl: process.env.DATABASE_URL || undefined };
}
