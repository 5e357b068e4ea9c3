import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run } from '../../bin/processes.js';
import { reportFailure, UsageError } from './errors.ts';
import { startStaticServer } from './static-server.ts';

const SOURCES = ['src', 'lessons', 'public', 'astro.config.mjs', 'package-lock.json'];
const SITE = path.join(ROOT, '.cache', 'site');
const STAMP = `${SITE}.hash`;

/** `npm start`: builds the bundled course if anything changed, and serves it. */
export async function start(args: string[]): Promise<void> {
  try {
    if (args.length > 0)
      throw new UsageError('npm start takes no arguments. Set PORT to change its port.');
    const port = portFromEnvironment();
    await buildIfChanged();
    const { url } = await startStaticServer({ directory: SITE, port });
    console.log(`\nThe course is at ${url}\nPress Ctrl+C to stop.`);
  } catch (error) {
    reportFailure(error);
  }
}

function portFromEnvironment(): number {
  const port = process.env.PORT || '4321';
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new UsageError(`PORT must be a number up to 65535, but is "${port}".`);
}

async function buildIfChanged(): Promise<void> {
  const hash = hashSources();
  const built = existsSync(STAMP) && existsSync(path.join(SITE, 'index.html'));
  if (built && readFileSync(STAMP, 'utf8') === hash) return;
  rmSync(STAMP, { force: true });
  const status = await run(process.execPath, ['bin/redgreen.js', 'build', '--out', SITE], {
    cwd: ROOT,
  });
  if (status !== 0) process.exit(status);
  writeFileSync(STAMP, hash);
}

function hashSources(): string {
  const files = SOURCES.map((name) => path.join(ROOT, name))
    .filter(existsSync)
    .flatMap((source) =>
      statSync(source).isDirectory()
        ? readdirSync(source, { recursive: true, withFileTypes: true })
            .filter((entry) => entry.isFile())
            .map((entry) => path.join(entry.parentPath, entry.name))
        : source,
    );
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}
