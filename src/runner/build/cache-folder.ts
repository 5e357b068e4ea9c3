import { accessSync, constants, mkdirSync } from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import path from 'node:path';

/** A folder of the user's own that outlasts a command. Never inside node_modules. */
export function cacheFolder(name: string): string {
  const caches =
    process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(homedir(), '.cache');
  try {
    return writable(path.join(caches, 'redgreen', name));
  } catch {
    return writable(path.join(tmpdir(), `redgreen-${userInfo().uid}`, name));
  }
}

function writable(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  return folder;
}
