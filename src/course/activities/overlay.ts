import type { Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { FileTexts } from '../types.ts';
import { applyDiff } from './apply-diff.ts';
import type { FileBlock } from './file-blocks.ts';

/** The whole text of each file that `blocks` replace, add or edit in `base`. */
export function overlay(base: FileTexts, blocks: FileBlock[], source: Source): FileTexts {
  const changed = new Map<string, string>();
  for (const { path, text, isDiff, line } of blocks) {
    if (!isDiff) {
      if (changed.has(path)) {
        source.report(line, `"${path}" is given twice.`, 'Remove or rename one of the blocks.');
      }
      changed.set(path, text);
      continue;
    }
    const original = changed.get(path) ?? (Object.hasOwn(base, path) ? base[path] : undefined);
    if (original === undefined) {
      const fix = suggest(path, Object.keys(base), 'Give the whole file, not a diff.');
      source.report(line, `This diff edits "${path}", but there is no such file.`, fix);
      continue;
    }
    const result = applyDiff(original, text, path);
    if ('text' in result) changed.set(path, result.text);
    else source.report(line, result.cause, result.fix);
  }
  return Object.fromEntries(changed);
}

export function textsOf(files: { path: string; text: string }[]): FileTexts {
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}
