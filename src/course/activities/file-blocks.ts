import path from 'node:path';
import type { Code, Parent, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { flag, readFields, text, type Entry } from '../fields.ts';
import { locate } from '../files/locate.ts';
import { readText } from '../files/read-text.ts';
import { take } from '../mdx/elements.ts';
import { lineOf, type Source } from '../source.ts';
import { closest } from '../suggest.ts';

const FLAGS = { file: text, src: text, readonly: flag, hidden: flag, helper: flag };

/** A fenced block with `file=`. */
export interface FileBlock {
  path: string;
  text: string;
  isDiff: boolean;
  readonly: boolean;
  hidden: boolean;
  helper: boolean;
  /** The line of the opening fence. */
  line: number;
  /** Whether the text is written in the block, so that its lines follow `line`. */
  inline: boolean;
}

/** Removes the file blocks from prose and reads them. Other code blocks stay. */
export function takeFileBlocks(parent: Parent, source: Source): FileBlock[] {
  const isFileBlock = (code: Code): boolean =>
    flagsOf(code).some(({ name }) => name !== 'title' && closest(name, Object.keys(FLAGS)));
  return take(parent, (node): node is Code => node.type === 'code' && isFileBlock(node)).flatMap(
    (code) => readBlock(code, source) ?? [],
  );
}

/** Gives the code blocks that stay in the prose their `src=` text. */
export function fillListings(prose: Root, source: Source): void {
  visit(prose, 'code', (code) => {
    const src = flagsOf(code).find(({ name }) => name === 'src')?.value;
    if (typeof src === 'string') code.value = readSrc(src, code, source).trimEnd();
  });
}

function flagsOf(code: Code): Entry[] {
  // With no language, the first flag is where the language would be.
  const info = code.lang?.includes('=') ? `${code.lang} ${code.meta ?? ''}` : (code.meta ?? '');
  const flags = info.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g);
  return [...flags].map(([, name = '', double, single, bare]) => ({
    name,
    value: double ?? single ?? bare ?? true,
    line: lineOf(code),
  }));
}

function readBlock(code: Code, source: Source): FileBlock | undefined {
  const line = lineOf(code);
  const owner = { name: 'A code block', line, noun: 'flag' } as const;
  const flags = readFields(FLAGS, flagsOf(code), owner, source.report);
  if (!flags.file) {
    source.report(
      line,
      'This block has flags but names no file.',
      'Add file=NAME after the language.',
    );
    return undefined;
  }
  const file = path.posix.normalize(flags.file.replaceAll('\\', '/')).normalize('NFC');
  if (/^(\.\.?(\/|$)|\/|[a-z]:|__proto__$)|\/$/i.test(file)) {
    const fix = 'Use a relative path with no "..", as in file=src/fare.js';
    source.report(line, `"${flags.file}" is not a file inside the exercise.`, fix);
    return undefined;
  }
  return {
    path: file,
    text: flags.src ? readSrc(flags.src, code, source) : code.value && `${code.value}\n`,
    isDiff: /^(diff|patch)$/i.test(code.lang ?? '') && !/\.(diff|patch)$/.test(file),
    readonly: flags.readonly ?? false,
    hidden: flags.hidden ?? false,
    helper: flags.helper ?? false,
    line,
    inline: !flags.src,
  };
}

function readSrc(src: string, code: Code, source: Source): string {
  const line = lineOf(code);
  if (code.value.trim() !== '') {
    source.report(line, 'A block with src= must be empty.', 'Remove either its text or src=.');
  }
  const file = locate(src, 'src', line, source);
  const content =
    file && readText(file, (at, cause, fix) => source.report(line, `${src}:${at}: ${cause}`, fix));
  return content ?? '';
}
