import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { OperatorError } from '../operator-error.ts';
import type { Outline } from '../types.ts';

/** The output of `redgreen build --team`. */
export interface Site {
  directory: string;
  outline: Outline;
  /** The page around what is shown to people who are not signed in. */
  door: string;
}

export async function loadSite(directory: string): Promise<Site> {
  const read = (file: string): Promise<string> => readFile(join(directory, 'team', file), 'utf8');
  try {
    const outline = JSON.parse(await read('outline.json')) as Outline;
    return { directory: resolve(directory), outline, door: await read('door/index.html') };
  } catch {
    throw new OperatorError(
      `${directory} does not hold a course built for teams.`,
      `Run \`redgreen build --team --out ${directory}\`, or leave --site out.`,
    );
  }
}
