import { closest } from '../suggest.ts';

export type DiffResult = { text: string } | { cause: string; fix: string };

interface Hunk {
  before: string[];
  after: string[];
}

/** Applies a diff by its content alone: each hunk must match whole lines at exactly one place. */
export function applyDiff(original: string, diff: string, file: string): DiffResult {
  const lines = original.split('\n');
  for (const { before, after } of parseHunks(diff)) {
    if (before.length === 0) {
      return {
        cause: `This diff does not say where in ${file} its lines go.`,
        fix: 'Add a line of context, starting with a space, above or below them.',
      };
    }
    const places = placesOf(before, lines, (line) => line.trimEnd());
    const [place] = places;
    if (place === undefined) {
      return { cause: `This diff matches nowhere in ${file}.`, fix: whyNoMatch(before, lines) };
    }
    if (places.length > 1) {
      const numbers = places.map((index) => index + 1).join(', ');
      return {
        cause: `This diff matches ${places.length} places in ${file} (lines ${numbers}).`,
        fix: 'Add lines of context, each starting with a space, until it matches only one.',
      };
    }
    lines.splice(place, before.length, ...after);
  }
  return { text: lines.join('\n') };
}

/** The first and last line, from 1, at which each hunk of a diff matches. */
export function quotedLines(original: string, diff: string): [first: number, last: number][] {
  return parseHunks(diff).flatMap(({ before }) =>
    placesOf(before, original.split('\n'), (line) => line.trimEnd()).map(
      (place): [number, number] => [place + 1, place + before.length],
    ),
  );
}

function parseHunks(diff: string): Hunk[] {
  const body = diff.replace(/^(diff --git .*\n)?(index .*\n)?--- .*\n\+\+\+ .*\n/, '');
  return body
    .split(/^@@.*$/m)
    .filter((hunk) => hunk.trim() !== '')
    .map((hunk) => {
      const lines = hunk.replace(/^\n+|\n+$/g, '').split('\n');
      const side = (other: string): string[] =>
        lines
          .filter((line) => !line.startsWith(other) && !line.startsWith('\\ No newline'))
          .map((line) => line.replace(/^[-+ ]/, ''));
      return { before: side('+'), after: side('-') };
    });
}

function placesOf(wanted: string[], lines: string[], tidy: (line: string) => string): number[] {
  const [needle, haystack] = [wanted.map(tidy), lines.map(tidy)];
  return [...haystack.keys()].filter((start) =>
    needle.every((line, offset) => haystack[start + offset] === line),
  );
}

function whyNoMatch(wanted: string[], lines: string[]): string {
  if (placesOf(wanted, lines, (line) => line.trim()).length > 0) {
    return 'Only the indentation differs. Start each line with "-", "+" or a space, then copy it exactly.';
  }
  const trimmed = lines.map((line) => line.trim());
  const missing = wanted.map((line) => line.trim()).find((line) => !trimmed.includes(line));
  if (missing === undefined) {
    return 'Its lines are not next to each other in the file. Put a line with only @@ between separate edits.';
  }
  const guess = closest(missing, trimmed);
  return guess
    ? `No line reads \`${missing}\`. Did you mean \`${guess}\`?`
    : `No line reads \`${missing}\`. Copy whole lines from the file.`;
}
