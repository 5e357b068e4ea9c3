import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { digest } from '../content/public-files.ts';
import { bundlesOf, isServerRoute, type Release } from '../offline/release.ts';
import { listFiles, MANIFEST, type Manifest } from './output-folder.ts';

const WORKER = 'sw.js';

const addressOf = (file: string): string => file.replace(/(^|\/)index\.html$/, '$1');

/** Writes the worker that keeps this build offline, and describes the finished build. */
export async function addServiceWorker(built: string, base: string): Promise<Manifest> {
  const files = await listFiles(built);
  const hashes: string[] = [];
  const pages: Release['pages'] = {};
  for (const file of files) {
    const bytes = await readFile(path.join(built, file));
    hashes.push(digest(file, bytes));
    if (/\.html?$/.test(file)) pages[addressOf(file)] = bundlesOf(bytes.toString());
  }
  const release: Release = {
    version: digest(...hashes),
    manifest: MANIFEST,
    files: files.filter((file) => !isServerRoute(file)).map(addressOf),
    pages,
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
