import { LIMITS, withCommas } from '../limits.ts';
import type { Files } from '../types.ts';
import { Stopped } from './stopped.ts';

/** Refuses a project past the limits, before any work is done on it. */
export function checkInput(files: Files): void {
  const refuse = (message: string): never => {
    throw new Stopped('input', message);
  };
  const entries = Object.entries(files);
  if (entries.length > LIMITS.files) {
    refuse(
      `The project has ${withCommas(entries.length)} files, and the limit is ${LIMITS.files}. Remove some.`,
    );
  }
  for (const [file, { length }] of entries) {
    if (file.split('/').some((part) => ['', '.', '..'].includes(part))) {
      refuse(`"${file}" is not a path inside the project. Rename the file.`);
    }
    if (length > LIMITS.fileCharacters) {
      refuse(
        `${file} has ${withCommas(length)} characters, and the limit for a file is ${withCommas(LIMITS.fileCharacters)}. Make it smaller.`,
      );
    }
  }
  const total = entries.reduce((sum, [, text]) => sum + text.length, 0);
  if (total > LIMITS.projectCharacters) {
    refuse(
      `The project has ${withCommas(total)} characters, and the limit is ${withCommas(LIMITS.projectCharacters)}. Remove some files.`,
    );
  }
}
