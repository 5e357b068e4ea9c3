import { readFileSync, statSync } from 'node:fs';
import type { Report } from '../problems.ts';

const MAX_BYTES = 2 * 1024 * 1024;
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** A file's text, however it was saved: UTF-8 or UTF-16, any line ends. Reports what it cannot read. */
export function readText(file: string, report: Report): string | undefined {
  let bytes: Buffer;
  try {
    if (statSync(file).size > MAX_BYTES) {
      report(1, 'The file is larger than 2 MB.', 'Split it, or make it smaller.');
      return undefined;
    }
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    report(
      1,
      `The file cannot be read (${code}).`,
      'Check that it exists and that you may read it.',
    );
    return undefined;
  }

  const encoding = detectEncoding(bytes);
  const text = decodeText(bytes);
  const lineAt = (mark: string): number => text.slice(0, text.indexOf(mark)).split('\n').length;
  if (text.includes('\0')) {
    report(
      lineAt('\0'),
      'This line holds a NUL character: the file may not be UTF-8 or UTF-16 text.',
      `Remove the character. ${SAVE_AS_UTF8}`,
    );
    return undefined;
  }
  if (!decodesCleanly(bytes, encoding)) {
    const cause = `This line is not valid ${encoding.toUpperCase()}: the file may use a legacy code page such as Windows-1252.`;
    report(lineAt('\uFFFD'), cause, SAVE_AS_UTF8);
  }
  return text;
}

export function decodeText(bytes: Buffer): string {
  // Tools that add a byte-order mark do not always look for one first.
  return new TextDecoder(detectEncoding(bytes))
    .decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r*\n|\r/g, '\n');
}

function detectEncoding(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a mark, the zero beside an opening ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decodesCleanly(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
