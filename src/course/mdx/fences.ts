import type { Explanation } from './syntax-errors.ts';

const FENCE = /^\s*(?<bullet>(?:[-*+]|\d+[.)]) +)?(?<marks>`{3,}|~{3,})(?<info>[^`]*)$/;

/**
 * Finds a code block that lacks a fence. Markdown would run it on into the next block, and either
 * lose a file in silence or blame a tag far away.
 */
export function findOpenFence(text: string): Explanation | undefined {
  let open: { marks: string; line: number } | undefined;
  for (const [index, content] of text.split('\n').entries()) {
    const { bullet, marks, info = '' } = FENCE.exec(content)?.groups ?? {};
    if (!marks) continue;
    if (!open) open = { marks, line: index + 1 };
    else if (bullet || !marks.startsWith(open.marks)) continue;
    else if (info.trim() === '') open = undefined;
    else if (/\bfile=/.test(info)) return notClosed(open, ` before the next, on line ${index + 1}`);
  }
  return open && notClosed(open, '');
}

function notClosed({ marks, line }: { marks: string; line: number }, before: string): Explanation {
  return {
    line,
    cause: `This code block is not closed${before}.`,
    fix: `End it with a line of only ${marks}. If this line is its end, add its opening fence.`,
  };
}
