import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDirectory } from '../../course/files/folders.ts';
import { displayPath } from '../../course/problems.ts';
import type { FileTexts } from '../../course/types.ts';
import { CommandError } from '../errors.ts';

/** Writes all the files and names them, or writes none if one of them exists. */
export function writeNewFiles(directory: string, files: FileTexts): void {
  const targets = Object.entries(files).map(([name, text]) => ({
    file: path.resolve(directory, name),
    text,
  }));
  const blocked = targets
    .map(({ file }) => nearestExisting(path.dirname(file)))
    .find((folder) => !isDirectory(folder));
  if (blocked) {
    const name = displayPath(blocked);
    throw new CommandError(`${name} is a file, so nothing was written. Choose another folder.`);
  }
  const taken = targets.find(({ file }) => existsSync(file));
  if (taken) {
    const name = displayPath(taken.file);
    throw new CommandError(`${name} exists, so nothing was written. Choose another folder.`);
  }
  for (const { file, text } of targets) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    console.log(`Created ${displayPath(file)}`);
  }
}

function nearestExisting(folder: string): string {
  const parent = path.dirname(folder);
  return existsSync(folder) || parent === folder ? folder : nearestExisting(parent);
}

/** A path as it can be pasted into a shell. */
export function shellPath(file: string): string {
  const shown = displayPath(path.resolve(file));
  return /^[\w./:\\-]+$/.test(shown) ? shown : `"${shown}"`;
}
