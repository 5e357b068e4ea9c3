import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';

const INSTALLS = '/usr/lib/postgresql';

/** The folder of the newest PostgreSQL that Debian's packages installed. */
export const POSTGRES_BIN = (existsSync(INSTALLS) ? readdirSync(INSTALLS) : [])
  .sort((a, b) => Number(b) - Number(a))
  .map((version) => path.join(INSTALLS, version, 'bin'))
  .find((folder) => existsSync(path.join(folder, 'initdb')));

export const SKIP_POSTGRES = !POSTGRES_BIN && !process.env.CI;

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A cluster of our own on loopback. Only a `durable` one waits for the disk. */
export async function startPostgres({ durable = false } = {}) {
  if (!POSTGRES_BIN) throw new Error('PostgreSQL is missing. Install the package "postgresql".');
  const cwd = mkdtempSync(path.join(tmpdir(), 'redgreen-postgres-'));
  const user = unprivileged();
  if (user) chownSync(cwd, user.uid, user.gid);
  const options = { ...user, cwd, env: { LC_ALL: 'C' } };
  const init = ['-D', 'data', '-U', 'redgreen', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
  execFileSync(path.join(POSTGRES_BIN, 'initdb'), init, options);

  const port = await freePort();
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const child = spawn(
    path.join(POSTGRES_BIN, 'postgres'),
    durable ? args : [...args, '-F'],
    options,
  );
  const exited = once(child, 'exit');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (text) => {
      log += text;
      if (log.includes('ready to accept connections')) resolve();
    });
    void exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });

  const url = (name: string) => `postgres://redgreen@127.0.0.1:${port}/${name}`;
  async function query(text: string) {
    const client = new pg.Client(url('postgres'));
    await client.connect();
    await client.query(text).finally(() => client.end());
  }
  let databases = 0;
  return {
    query,
    async createDatabase() {
      const name = `team_${++databases}`;
      await query(`create database ${name}`);
      return url(name);
    },
    async stop() {
      child.kill('SIGINT');
      await exited;
      rmSync(cwd, { recursive: true, force: true });
    },
  };
}

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;
