import { existsSync, rmSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { installedVersions } from '../../course/packages.ts';
import type { Course } from '../../course/types.ts';
import { buildRunner } from '../../runner/build/build.ts';

export const SOURCE = path.resolve(import.meta.dirname, '../..');

/**
 * A temporary Astro project. Astro writes beside its sources and treats those under
 * node_modules differently, so it works on a copy, wherever Redgreen is installed.
 */
export interface Workspace {
  root: string;
  publicDirectory: string;
  /** The real folders that its packages come from. */
  moduleFolders: string[];
  /** Also happens when the process ends or is interrupted. */
  remove: () => void;
}

/** A project that a learner downloads asks for these versions. */
function manifestFor(course?: Course): string {
  const dependencies = { ...manifest.dependencies, ...(course && installedVersions(course)) };
  return JSON.stringify({ type: 'module', dependencies });
}

export async function createWorkspace(course?: Course): Promise<Workspace> {
  const top = await realpath(await mkdtemp(path.join(tmpdir(), 'redgreen-site-')));
  const remove = (): void => rmSync(top, { recursive: true, force: true });
  process.once('exit', remove);
  // Left to itself, a signal ends the process without the event above.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      remove();
      process.kill(process.pid, signal);
    });
  }

  // One level for each node_modules above Redgreen, so that packages resolve as they do there.
  const lookedIn = createRequire(import.meta.url).resolve.paths('astro') ?? [];
  const moduleFolders = lookedIn.filter(
    (folder) => existsSync(folder) && SOURCE.startsWith(path.dirname(folder)),
  );
  let root = top;
  for (const folder of moduleFolders.toReversed()) {
    await symlink(folder, path.join(root, 'node_modules'), 'junction');
    root = path.join(root, 'site');
    await mkdir(root);
  }

  const publicDirectory = path.join(root, 'public');
  await mkdir(publicDirectory);
  await cp(SOURCE, path.join(root, 'src'), { recursive: true });
  await writeFile(path.join(root, 'package.json'), manifestFor(course));
  const realFolders = await Promise.all(moduleFolders.map((folder) => realpath(folder)));
  return { root, publicDirectory, moduleFolders: realFolders, remove };
}

/** Gives the address of the runner's folder, from the base. */
export async function addRunner(workspace: Workspace, course: Course): Promise<string> {
  const { directory, version } = await buildRunner({
    packages: course.packages,
    resolveFrom: course.directory,
  });
  const folder = `_runner/${version}/`;
  const target = path.join(workspace.publicDirectory, folder);
  if (!existsSync(target)) await cp(directory, target, { recursive: true });
  return folder;
}
