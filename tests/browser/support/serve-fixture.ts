import { existsSync } from 'node:fs';
import path from 'node:path';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import { BASE, build, FIXTURE_COURSE, ROOT } from './build.ts';

export default async function serveFixture() {
  const reused = process.env.REDGREEN_TEST_SITE;
  const directory = path.resolve(reused ?? path.join(ROOT, '.cache/test-site'));
  if (!reused || !existsSync(directory)) await build(FIXTURE_COURSE, directory);
  const server = await startStaticServer({ directory, base: BASE });
  process.env.REDGREEN_TEST_SITE = directory;
  process.env.REDGREEN_TEST_URL = server.url;
  return () => server.close();
}
