import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../problems.ts';
import type { Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import { isDirectory } from './folders.ts';

/** Finds a file that `source` names, relative to itself. `label` says what named it, for messages. */
export function locate(
  written: string,
  label: string,
  line: number,
  source: Source,
): string | undefined {
  const wanted = path.resolve(path.dirname(source.file), written.replaceAll('\\', '/'));
  // macOS stores accents apart from their letters, and editors type them joined.
  const file = [wanted, wanted.normalize('NFC'), wanted.normalize('NFD')].find(existsSync);
  const inside = file
    ? isInside(realpathSync(source.root), realpathSync(file))
    : isInside(source.root, wanted);
  if (!inside) {
    const fix = 'Move the file into the course, for example into _shared/.';
    source.report(line, `${label} "${written}" is outside the course.`, fix);
    return undefined;
  }
  if (file && !isDirectory(file)) return file;

  const folder = path.dirname(wanted);
  const neighbours = isDirectory(folder) && !file ? readdirSync(folder) : [];
  const fix = `Give the path of a file, relative to ${path.basename(source.file)}.`;
  source.report(
    line,
    `${label} "${written}" ${file ? 'is a folder' : 'does not exist'}.`,
    suggest(path.basename(wanted), neighbours, fix),
  );
  return undefined;
}
