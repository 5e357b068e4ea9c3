import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import { folderOf } from '../course/support.ts';

async function serve(base?: string) {
  const root = folderOf({
    'private.txt': 'private',
    'site/index.html': 'home',
    'site/404.html': 'lost',
    'site/café/index.html': 'lesson',
    'site/_astro/app.js': 'code',
    'site/font.woff2': 'font',
  });
  const server = await startStaticServer({ directory: path.join(root, 'site'), base });
  onTestFinished(server.close);
  const get = (at: string, init?: RequestInit) =>
    fetch(new URL(at, server.url), { redirect: 'manual', ...init });
  return { get, url: server.url };
}

test('serves files with their types, compressing only text', async () => {
  const { get } = await serve();
  const [script, font] = [await get('_astro/app.js'), await get('font.woff2')];
  expect(Object.fromEntries(script.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-encoding': 'gzip',
    'cache-control': 'max-age=31536000, immutable',
  });
  expect(await script.text()).toBe('code');
  expect([font.headers.get('content-type'), font.headers.get('content-encoding')]).toEqual([
    'font/woff2',
    null,
  ]);
  const plain = await get('', { headers: { 'accept-encoding': 'gzip;q=0' } });
  expect(plain.headers.get('content-encoding')).toBeNull();
});

test('answers 304 for a page that has not changed', async () => {
  const { get } = await serve();
  const headers = { 'if-none-match': (await get('')).headers.get('etag')! };
  expect((await get('', { headers })).status).toBe(304);
});

test('serves below a base path, and adds the slash to a folder', async () => {
  const { get } = await serve('learn');
  expect(await (await get('/learn/café/')).text()).toBe('lesson');
  expect((await get('/learn/café?a')).headers.get('location')).toBe('/learn/caf%C3%A9/?a');
  expect((await get('/')).headers.get('location')).toBe('/learn/');
  expect((await get('/café/')).status).toBe(404);
});

test.each(['nope/', '..%2Fprivate.txt', '%00', '%E0%A4%A'])('%s gets the 404 page', async (at) => {
  const response = await (await serve()).get(at);
  expect([response.status, await response.text()]).toEqual([404, 'lost']);
});

test('says so when the port is taken', async () => {
  const port = Number(new URL((await serve()).url).port);
  await expect(startStaticServer({ directory: '.', port })).rejects.toThrow(
    `Port ${port} is in use. Set PORT to another one.`,
  );
});
