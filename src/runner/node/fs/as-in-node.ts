// Results of memfs that need more work before they are those of Node.
import path from 'node:path';
import readline from 'node:readline';

/** memfs gives each entry an absolute parent. Node starts from the path that it was given. */
export function withParentsFrom(folder: unknown, entries: unknown): unknown {
  if (typeof folder !== 'string' || !Array.isArray(entries)) return entries;
  for (const entry of entries as { parentPath?: string }[]) {
    if (!entry.parentPath) continue;
    const below = path.relative(folder, entry.parentPath);
    entry.parentPath = below ? path.join(folder, below) : folder;
  }
  return entries;
}

export interface OpenFile {
  createReadStream(options?: object): NodeJS.ReadableStream;
}

export function withReadLines(file: OpenFile): OpenFile {
  const readLines = (options: object = {}): readline.Interface =>
    readline.createInterface({ input: file.createReadStream(options), crlfDelay: Infinity });
  return Object.assign(file, { readLines });
}
