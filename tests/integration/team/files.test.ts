import { expect, test } from 'vitest';
import { newSqlite, startTeam } from './support/team.ts';

test('a script that was served before is served alike, and still needs a session', async () => {
  const { lead, visitor } = await startTeam(newSqlite);
  async function ask(headers: Record<string, string>) {
    const response = await lead.fetch('_astro/page.js', { headers });
    const named = ['type', 'encoding', 'security-policy'].map((name) => `content-${name}`);
    const shown = [...named, 'cache-control'].map((name) => response.headers.get(name));
    return { status: response.status, shown, text: await response.text() };
  }
  for (const encoding of ['gzip', 'identity']) {
    const first = await ask({ 'Accept-Encoding': encoding });
    expect(first).toMatchObject({ status: 200, text: '// A script' });
    expect(await ask({ 'Accept-Encoding': encoding })).toEqual(first);
    const headers = { 'Accept-Encoding': encoding };
    expect((await visitor().fetch('_astro/page.js', { headers })).status).toBe(401);
  }
  expect(await ask({ Range: 'bytes=3-3' })).toMatchObject({ status: 206, text: 'A' });
});
