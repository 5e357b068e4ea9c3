import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { digest } from '../content/public-files.ts';
import type { Release } from '../offline/release.ts';
import { listFiles, MANIFEST, type Manifest } from './output-folder.ts';

const WORKER = 'sw.js';

/** Writes the worker that keeps this build offline, and describes the finished build. */
export async function addServiceWorker(built: string, base: string): Promise<Manifest> {
  const files = await listFiles(built);
  const hashes: string[] = [];
  for (const file of files) hashes.push(digest(file, await readFile(path.join(built, file))));
  const release: Release = {
    version: digest(...hashes),
    manifest: MANIFEST,
    files: files
      .filter((file) => !file.startsWith('team/'))
      .map((file) => file.replace(/(^|\/)index\.html$/, '$1')),
  };
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, '../offline/worker.ts')],
    define: { RELEASE: JSON.stringify(release) },
    bundle: true,
    minify: true,
    write: false,
  });
  await writeFile(path.join(built, WORKER), outputFiles.map(({ text }) => text).join(''));
  return { format: 1, version: release.version, base, files: [...files, WORKER] };
}
