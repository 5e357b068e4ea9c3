import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run } from '../../bin/processes.js';

const SOURCES = [
  'src',
  'lessons',
  'public',
  'astro.config.mjs',
  'package.json',
  'package-lock.json',
];

interface Build {
  course: string;
  out: string;
  /** Further options of `redgreen build`. */
  flags?: string[];
}

/** Builds in a process of its own, so that a server does not go on holding the build's memory. */
export async function buildIfChanged({ course, out, flags = [] }: Build): Promise<void> {
  const stamp = `${out}.hash`;
  const args = ['build', '--course', course, '--out', out, ...flags];
  const sources = new Set([...SOURCES.map((name) => path.join(ROOT, name)), course]);
  const hash = createHash('sha256').update(JSON.stringify(args));
  for (const file of [...sources].flatMap(filesIn)) {
    hash.update(`${file}\0`).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const built = existsSync(stamp) && existsSync(path.join(out, 'index.html'));
  if (built && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  const status = await run(process.execPath, [path.join(ROOT, 'bin/redgreen.js'), ...args]);
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, digest);
}

function filesIn(source: string): string[] {
  const found = statSync(source, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found?.isFile() ? [source] : [];
  return readdirSync(source)
    .filter((name) => !['.git', '.redgreen', 'node_modules'].includes(name))
    .sort()
    .flatMap((name) => filesIn(path.join(source, name)));
}
