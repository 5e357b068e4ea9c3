import { copyFile, mkdir, readdir, readFile, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { SiteError } from './site-error.ts';

export const MANIFEST = 'redgreen-site.json';

const manifestSchema = z.object({
  format: z.literal(1),
  version: z.string(),
  base: z.string(),
  files: z.array(z.string().refine((file) => !file.split(/[\\/]/).includes('..'))),
});

/** Says which files of a folder a build wrote. Only those are ever removed. */
export type Manifest = z.infer<typeof manifestSchema>;

/** Sorted paths from `directory`, with forward slashes. */
export async function listFiles(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(directory, path.join(entry.parentPath, entry.name)))
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
}

export async function readManifest(directory: string): Promise<Manifest | undefined> {
  try {
    return manifestSchema.parse(JSON.parse(await readFile(path.join(directory, MANIFEST), 'utf8')));
  } catch {
    return undefined;
  }
}

/** Refuses a folder that holds anything but an earlier build. Gives that build's files. */
export async function earlierOutput(out: string): Promise<string[]> {
  const found = await stat(out).catch(() => undefined);
  if (!found) return [];
  const fix = 'Give --out a new or empty folder.';
  if (!found.isDirectory()) throw new SiteError(`${out} is a file. ${fix}`);
  const manifest = await readManifest(out);
  if (manifest) return manifest.files;
  // Such as the .git of a branch that holds the published site. A build writes no dotfile.
  if ((await readdir(out)).every((name) => name.startsWith('.'))) return [];
  throw new SiteError(
    `${out} holds files that Redgreen did not build, so it was left alone. ${fix}`,
  );
}

async function removeWithEmptyParents(out: string, file: string): Promise<void> {
  await rm(path.join(out, file), { force: true });
  for (
    let folder = path.dirname(file);
    folder !== path.dirname(folder);
    folder = path.dirname(folder)
  ) {
    const removed = await rmdir(path.join(out, folder)).then(
      () => true,
      () => false,
    );
    if (!removed) return;
  }
}

/** Replaces the earlier build in `out`. Files that someone added to it, such as CNAME, stay. */
export async function publish(built: string, out: string, manifest: Manifest): Promise<void> {
  const current = new Set(manifest.files);
  const stale = (await earlierOutput(out)).filter((file) => !current.has(file));
  const record = (value: Manifest): Promise<void> =>
    writeFile(path.join(out, MANIFEST), JSON.stringify(value));

  await mkdir(out, { recursive: true });
  // Claimed first, so that the next build can clear up after one that was interrupted.
  await record({ ...manifest, version: '', files: [...manifest.files, ...stale] });
  for (const file of manifest.files) {
    await mkdir(path.dirname(path.join(out, file)), { recursive: true });
    await copyFile(path.join(built, file), path.join(out, file));
  }
  for (const file of stale) await removeWithEmptyParents(out, file);
  await record(manifest);
}
