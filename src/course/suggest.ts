import { distance } from 'fastest-levenshtein';

const MAX_LISTED = 20;

/** The known word that `word` is most likely a slip for. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.max(1, Math.floor(word.length / 3))) + 1;
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two swapped letters are one slip, although they take two edits.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 1 : edits;
    if (slips < bestDistance) [best, bestDistance] = [candidate, slips];
  }
  return best;
}

/** The fix for an unknown word: a guess, else `otherwise`, else the list to choose from. */
export function suggest(word: string, known: Iterable<string>, otherwise?: string): string {
  const words = [...known];
  const guess = closest(word, words);
  if (guess !== undefined) return `Did you mean "${guess}"?`;
  if (otherwise !== undefined) return otherwise;
  if (words.length === 0) return 'Remove it.';
  const more = words.length > MAX_LISTED ? ', …' : '.';
  return `Use one of: ${words.slice(0, MAX_LISTED).join(', ')}${more}`;
}
