import { attributesOf, type Element } from '../mdx/elements.ts';
import { lineOf, type Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { FileTexts, FreeChange } from '../types.ts';
import { quotedLines } from './apply-diff.ts';
import { takeFileBlocks } from './file-blocks.ts';
import { overlay } from './overlay.ts';

/** Each block of a `<Free>` is a change of its own. One that only quotes lines frees all of them. */
export function readFreeChanges(
  element: Element,
  reference: FileTexts,
  source: Source,
): FreeChange[] {
  const line = lineOf(element);
  const blocks = takeFileBlocks(element, source);
  const paths = attributesOf(element, 'Free', source).files?.split(/\s*,\s*/) ?? [];
  if (blocks.length + paths.length === 0) {
    const fix = 'Add a diff block with file=NAME, or name whole files in files="a.js, b.js".';
    source.report(line, '<Free> holds no change.', fix);
  }

  const wholeFiles = paths.flatMap((path): FreeChange[] => {
    const text = Object.hasOwn(reference, path) ? reference[path] : undefined;
    if (text !== undefined) return [{ path, lines: [1, text.split('\n').length] }];
    source.report(
      line,
      `There is no file "${path}" to leave free.`,
      suggest(path, Object.keys(reference)),
    );
    return [];
  });
  const changes = blocks.flatMap((block): FreeChange[] => {
    const { path } = block;
    const text = overlay(reference, [block], source)[path];
    if (text === undefined) return [];
    if (text !== reference[path] || !block.isDiff) return [{ path, text }];
    return quotedLines(text, block.text).map((lines) => ({ path, lines }));
  });
  return [...wholeFiles, ...changes];
}
