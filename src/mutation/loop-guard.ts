import { applyEdits, sitesOf, spanOf, type Edit } from './syntax.ts';

/**
 * Makes a file's `while` and `for` loops throw after so many rounds in all, on the same lines. A
 * change that loops for ever then fails at once, and does not cost the runner's time limit.
 */
export function guardLoops(path: string, source: string, rounds: number): string {
  if (!/\b(while|for)\b/.test(source)) return source;
  const guard = `{ if ((guardedRounds = (guardedRounds || 0) + 1) > ${rounds}) throw new RangeError('This loop does not end'); `;
  const edits = sitesOf(path, source).flatMap(({ node }): Edit[] => {
    if (!/^(While|DoWhile|For)Statement$/.test(node.type) || !('test' in node && 'body' in node))
      return [];
    const { start, end } = spanOf(node.body);
    return [
      { start, end: start, text: guard },
      { start: end, end, text: ' }' },
    ];
  });
  if (edits.length === 0) return source;
  return `${applyEdits(source, edits)}\nvar guardedRounds;\n`;
}
