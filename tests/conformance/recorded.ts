import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readProject } from '../../src/cli/read-project.ts';
import type { Outcome } from './real-jest/outcome.ts';

export const CASES = path.join(import.meta.dirname, 'cases');
export const caseNames = readdirSync(CASES).sort();

/** The shape of a case's `expected.json`. */
export interface Recording {
  files: Record<
    string,
    { failedToRun: boolean; tests: { fullName: string; status: string; firstLine?: string }[] }
  >;
}

export async function readCase(name: string) {
  const files = await readProject(path.join(CASES, name));
  delete files['expected.json'];
  return files;
}

export function readRecording(name: string): Recording {
  const { files } = JSON.parse(readFileSync(path.join(CASES, name, 'expected.json'), 'utf8'));
  return { files };
}

export function recordingOf({ files }: Outcome): Recording {
  const entries = files.map(({ file, error, tests }) => [
    file,
    {
      failedToRun: error !== undefined && tests.length === 0,
      tests: tests.map(({ fullName, status, failureMessages: [message] }) => ({
        fullName,
        status,
        ...(message !== undefined && {
          firstLine: stripVTControlCharacters(message).split('\n')[0],
        }),
      })),
    },
  ]);
  return { files: Object.fromEntries(entries) };
}
