import { STRAY_BRACE, STRAY_IMPORT } from './expressions.ts';

interface Point {
  line: number;
  column: number;
  offset?: number;
}

/** What the MDX parser throws. */
export interface ParserError {
  message: string;
  source?: string;
  ruleId?: string;
  place?: Point | { start: Point };
}

export interface Explanation {
  line: number;
  cause: string;
  fix: string;
  /** The offset of a character that can be blanked out to read on. */
  culprit?: number;
}

/** Says in an author's words what the parser could not read. */
export function explain(error: ParserError, text: string): Explanation {
  const point = error.place && 'start' in error.place ? error.place.start : error.place;
  const offset = point?.offset ?? text.length;
  const at = (culprit: number): { line: number; culprit: number } => ({
    line: text.slice(0, culprit).split('\n').length,
    culprit,
  });

  if (error.source === 'micromark-extension-mdxjs-esm') {
    const statements = [...text.slice(0, offset + 6).matchAll(/^(import|export)/gm)];
    return { ...at(statements.at(-1)?.index ?? offset), ...STRAY_IMPORT };
  }
  if (error.source === 'micromark-extension-mdx-expression') {
    return { ...at(openBraceBefore(text, offset)), ...STRAY_BRACE };
  }
  if (error.source === 'micromark-extension-mdx-jsx') {
    const start = text.lastIndexOf('<', offset - 1);
    return { ...at(start), ...explainTag(text.slice(start, offset + 1), text.slice(start)) };
  }
  return explainNesting(error.message, point?.line ?? 1, text.slice(0, offset));
}

function openBraceBefore(text: string, offset: number): number {
  let depth = 0;
  for (let index = offset - 1; index >= 0 && !text.startsWith('\n\n', index); index--) {
    if (text[index] === '}') depth++;
    if (text[index] === '{' && depth-- === 0) return index;
  }
  return text.lastIndexOf('{', offset);
}

function explainTag(read: string, rest: string): Omit<Explanation, 'line'> {
  if (rest.startsWith('<!--')) {
    return { cause: 'MDX has no HTML comments.', fix: 'Write {/* the comment */} instead.' };
  }
  if (/^<\w+:\/\//.test(rest)) {
    return { cause: 'MDX has no <address> links.', fix: 'Write [text](address) instead.' };
  }
  const component = /^<\/?([A-Z]\w+)\s/.exec(read)?.[1];
  if (component) {
    return {
      cause: `The <${component}> tag cannot be read past: ${read.split('\n').at(-1)?.slice(-60)}`,
      fix: 'Put each value in straight quotes, write &quot; for a quote inside one, and end the tag with ">".',
      culprit: undefined,
    };
  }
  return {
    cause: 'A "<" in prose starts a tag.',
    fix: 'Write \\< for the character itself, or put the code in backticks.',
  };
}

function isOpenIn(text: string, name: string): boolean {
  const names = [...text.matchAll(/<(\/?[\w.:-]*)/g)].map(([, each]) => each);
  const count = (wanted: string): number => names.filter((each) => each === wanted).length;
  return count(name) > count(`/${name}`);
}

function explainNesting(message: string, line: number, before: string): Explanation {
  const open = /`<([^/`][^`]*)?>` \((\d+):\d+/.exec(message);
  const closing = /closing tag `<\/([^`]*)>`/.exec(message)?.[1];
  if (open && (closing === undefined || isOpenIn(before, closing))) {
    const name = open[1] ?? '';
    const where = closing === undefined ? '' : ` before </${closing}> on line ${line}`;
    const inline = /end of `(?!root)/.test(message) && closing === undefined;
    const fix = inline
      ? `Close it with </${name}> in the same paragraph, or put both tags on lines of their own. If it is not a tag, put it in backticks.`
      : `Add </${name}>, or end the tag with "/>".`;
    return { line: Number(open[2]), cause: `<${name}> is not closed${where}.`, fix };
  }
  if (/closing (slash|tag)/.test(message)) {
    return {
      line,
      cause: 'This closing tag has no opening tag to match.',
      fix: 'Check its spelling, and put it and its opening tag on lines of their own.',
    };
  }
  return { line, cause: `This is not valid MDX: ${message}.`, fix: 'Check the tags on this line.' };
}
