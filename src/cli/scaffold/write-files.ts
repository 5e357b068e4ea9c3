import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath } from '../../course/problems.ts';
import type { FileTexts } from '../../course/types.ts';
import { CommandError } from '../errors.ts';

/** Writes all the files and names them, or writes none if one of them exists. */
export function writeNewFiles(directory: string, files: FileTexts): void {
  const targets = Object.entries(files).map(([name, text]) => ({
    file: path.resolve(directory, name),
    text,
  }));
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

/** A path as it can be pasted into a shell. */
export function shellPath(file: string): string {
  const shown = displayPath(path.resolve(file));
  return /^[\w./:\\-]+$/.test(shown) ? shown : `"${shown}"`;
}
