import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { reporter } from '../problems.ts';
import type { Problem } from '../types.ts';

const NUMBER_PREFIX = /^\d+[-_. ]+(?=.)/;
const LESSON_EXTENSION = /\.(mdx|md|markdown)$/i;

/** A chapter's folder or a lesson's file. */
export interface Named {
  slug: string;
  path: string;
}

/** The part of an id that a name gives: `02-Café Rules` gives `cafe-rules`. */
export function slugOf(name: string): string {
  return toSlug(name.replace(NUMBER_PREFIX, ''));
}

export function toSlug(words: string): string {
  return words
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '');
}

/** The number that a file or folder's name starts with. */
export function numberOf(file: string): number | undefined {
  const digits = /^\d+/.exec(path.basename(file));
  return digits ? Number(digits[0]) : undefined;
}

export function isDirectory(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}

export function listFolders(directory: string): Named[] {
  return listInOrder(directory)
    .filter((file) => isDirectory(file) && path.basename(file) !== 'node_modules')
    .map((file) => ({ slug: slugOf(path.basename(file)), path: file }));
}

export function listLessonFiles(directory: string): Named[] {
  return listInOrder(directory)
    .filter((file) => LESSON_EXTENSION.test(file) && !isDirectory(file))
    .map((file) => ({ name: path.basename(file).replace(LESSON_EXTENSION, ''), file }))
    .filter(({ name }) => !/^readme$|\.(bak|backup|orig|old)$|~$/i.test(name))
    .map(({ name, file }) => ({ slug: slugOf(name), path: file }));
}

export function findYaml(directory: string, stem: string, problems: Problem[]): string | undefined {
  return findOne(directory, new RegExp(`^${stem}\\.ya?ml$`, 'i'), problems);
}

export function findPage(directory: string, stem: string, problems: Problem[]): string | undefined {
  return findOne(directory, new RegExp(`^${stem}${LESSON_EXTENSION.source}`, 'i'), problems);
}

function findOne(directory: string, pattern: RegExp, problems: Problem[]): string | undefined {
  const [first, ...rest] = readdirSync(directory)
    .filter((name) => pattern.test(name))
    .sort();
  for (const name of rest) {
    const report = reporter(path.join(directory, name), problems);
    report(1, `${name} and ${first} are two versions of one file.`, 'Remove one of them.');
  }
  return first && path.join(directory, first);
}

/** Leaves out hidden files, editors' lock files and names with a leading underscore. */
function listInOrder(directory: string): string[] {
  const place = (name: string): number => numberOf(name) ?? Number.MAX_SAFE_INTEGER;
  return readdirSync(directory)
    .filter((name) => !/^[._~#]|~$/.test(name))
    .sort((a, b) => place(a) - place(b) || a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => path.join(directory, name));
}
