import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { launch } from './support/process.ts';
import { writeSite } from './support/site.ts';
import { newSqlite, scratch, startProcess } from './support/team.ts';

test('starts on loopback with a private database, and logs JSON', async () => {
  const location = await newSqlite();
  const server = await startProcess(location);
  const { port } = new URL(server.url);
  const args = ['serve', '--site', writeSite(scratch()), '--port', port];
  const second = await launch(args, location).ended;
  expect(second.status).toBe(1);
  expect(second.stderr).toContain(`Could not listen on 127.0.0.1, port ${port}`);

  const { status, stderr } = await server.stop('SIGINT');
  expect(status).toBe(0);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { level: 'info', msg: 'listening', url: `http://127.0.0.1:${port}/` },
    { level: 'info', msg: 'stopping', signal: 'SIGINT' },
  ]);
  expect(statSync(path.join(location.data, 'team.sqlite')).mode & 0o077).toBe(0);
});

test.each([
  [['--port', 'http'], {}, 2, '--port must be a number'],
  [['--public-url', 'example.com'], {}, 2, 'Give a whole address'],
  [['--base', '/other/'], {}, 1, 'Build it again with --base /other/'],
  [['--site', import.meta.dirname], {}, 1, 'does not hold a course built for teams'],
  [[], { DATABASE_URL: 'team.db' }, 1, 'not a PostgreSQL address'],
  [[], { OIDC_CLIENT_ID: 'course' }, 1, 'also needs OIDC_ISSUER and OIDC_ALLOWED_DOMAINS'],
])('serve %j with %j says what is wrong', async (args, env, status, message) => {
  const all = ['serve', '--site', writeSite(scratch()), '--port', '0', ...args];
  const result = await launch(all, await newSqlite(), env).ended;
  expect(result.stderr).toContain(message);
  expect(result.stderr).not.toContain('    at ');
  expect(result.status).toBe(status);
});

test('a missing or damaged database is not backed up as an empty one', async () => {
  const location = await newSqlite();
  const backUp = () => launch(['backup', path.join(location.data, 'out.gz')], location).ended;
  expect((await backUp()).stderr).toContain('There is no team database');
  writeFileSync(path.join(location.data, 'team.sqlite'), 'Not a database. '.repeat(100));
  expect(await backUp()).toMatchObject({ status: 1, stderr: expect.stringContaining('damaged') });
});
