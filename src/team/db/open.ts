import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Kysely, PostgresDialect, type Dialect } from 'kysely';
import { OperatorError } from '../operator-error.ts';
import { migrate } from './migrations.ts';
import type { Database, Tables } from './schema.ts';

export interface DatabaseLocation {
  /** A PostgreSQL connection string. Without one, SQLite is used. */
  databaseUrl?: string;
  /** The folder that holds the SQLite file. */
  data: string;
}

export function describeDatabase({ databaseUrl, data }: DatabaseLocation): string {
  if (!databaseUrl) return resolve(data, 'team.sqlite');
  const url = URL.parse(databaseUrl);
  return url ? `PostgreSQL at ${url.host}${url.pathname}` : 'PostgreSQL';
}

/** Connects and brings the schema up to date. */
export async function openDatabase(
  location: DatabaseLocation,
  { create = true } = {},
): Promise<Database> {
  const { databaseUrl } = location;
  const place = describeDatabase(location);
  if (!databaseUrl && !create && !existsSync(place)) {
    throw new OperatorError(
      `There is no team database at ${place}.`,
      'Give the --data folder, or the DATABASE_URL, that the server runs with.',
    );
  }
  let db: Database | undefined;
  try {
    const dialect = databaseUrl
      ? await postgresDialect(databaseUrl)
      : (await import('./sqlite.ts')).sqliteDialect(place);
    db = new Kysely<Tables>({ dialect });
    await migrate(db);
    return db;
  } catch (error) {
    await db?.destroy();
    if (error instanceof OperatorError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      `Could not open ${place}: ${message || code}.`,
      databaseUrl
        ? 'Check DATABASE_URL, that the database exists, and that its user may create tables.'
        : 'Check that --data is a folder you may write to. If the file is damaged, move it away and restore a backup.',
    );
  }
}

async function postgresDialect(connectionString: string): Promise<Dialect> {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new OperatorError(
      'DATABASE_URL is not a PostgreSQL address.',
      'Write it as postgres://user:password@host/database, or unset it to use SQLite.',
    );
  }
  const { Pool } = await import('pg');
  // Connections are kept, since a burst of saves is the worst time to have to open them.
  const pool = new Pool({ connectionString, connectionTimeoutMillis: 10_000, min: 10 });
  // A dropped connection fails its own query and is replaced. Unheard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
