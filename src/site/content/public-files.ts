import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';

export function digest(...contents: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const content of contents) hash.update(content);
  return hash.digest('hex').slice(0, 12);
}

export interface NamedFile {
  path: string;
  content: Uint8Array;
}

/**
 * Files that ship beside the pages. Each is named after its content, so that a page from one
 * build can never be given another build's file.
 */
export class PublicFiles {
  readonly #base: string;
  readonly #files = new Map<string, string | Uint8Array>();

  constructor(base: string) {
    this.#base = base;
  }

  /** Gives the file's URL. */
  add = (folder: string, name: string, content: string | Uint8Array): string => {
    const { name: stem, ext } = path.parse(name.toLowerCase().replace(/[^\w.]+/g, '-'));
    const file = `${folder}/${stem.slice(0, 80)}.${digest(content)}${ext}`;
    this.#files.set(file, content);
    return this.#base + file;
  };

  /** For files that find each other by name. Gives the URL of their folder. */
  addFolder(parent: string, files: NamedFile[]): string {
    const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
    const folder = `${parent}/${digest(...sorted.map(({ content }) => content))}/`;
    for (const file of files) this.#files.set(folder + file.path, file.content);
    return this.#base + folder;
  }

  get(url: string): string | Uint8Array | undefined {
    return this.#files.get(url.slice(this.#base.length));
  }

  async writeTo(directory: string): Promise<void> {
    for (const [name, content] of this.#files) {
      const file = path.join(directory, name);
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(file, content);
    }
  }
}
