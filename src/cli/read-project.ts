import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '../course/files/read-text.ts';
import { LIMITS } from '../runner/limits.ts';
import type { Files } from '../runner/types.ts';

const SKIPPED =
  /^(node_modules|\.git|\.DS_Store|\._.*|Thumbs\.db|package-lock\.json|yarn\.lock|pnpm-lock\.yaml)$/;
/** No encoding takes more than this for a character. */
const MAX_BYTES = LIMITS.fileCharacters * 4;

/**
 * A folder's text files, however they were saved. It reads only just past the runner's limits,
 * which leaves the runner to name the one that was passed.
 */
export async function readProject(directory: string): Promise<Files> {
  const files = new Map<string, string>();
  const folders = [''];
  for (const folder of folders) {
    for (const entry of await readdir(path.join(directory, folder), { withFileTypes: true })) {
      const name = folder + entry.name;
      if (SKIPPED.test(entry.name) || name === 'coverage') continue;
      if (files.size > LIMITS.files) return Object.fromEntries(files);
      if (entry.isDirectory()) folders.push(`${name}/`);
      const file = path.join(directory, name);
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isFile()) continue;
      const isCode = /\.([cm]?[jt]sx?|json|snap)$/.test(name);
      if (stats.size > MAX_BYTES) {
        if (isCode) files.set(name, ' '.repeat(Math.min(stats.size, MAX_BYTES)));
        continue;
      }
      const text = decodeText(await readFile(file));
      // An image or other binary file is there to be imported or mapped, but has no text.
      files.set(name, isCode || !text.includes('\0') ? text : '');
    }
  }
  return Object.fromEntries(files);
}
