import { stripVTControlCharacters, styleText } from 'node:util';

const MAX_EXCERPT_LINES = 14;
const MAX_EXCERPT_WIDTH = 200;
/** Jest puts a page of advice on transformers before the syntax error itself. */
const PARSER_ADVICE = /^.*Jest encountered an unexpected token[^]*?Details:/;

/** Test names and messages are other people's text, and must not drive the terminal. */
export const plain = (text: string): string =>
  stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');

export const indent = (text: string, spaces: number): string =>
  text.replace(/^(?=.)/gm, ' '.repeat(spaces));

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const mark = (passed: boolean, stream = process.stdout as NodeJS.WriteStream): string =>
  passed ? styleText('green', '✓', { stream }) : styleText('red', '✗', { stream });

/** The start of a message of Jest's, and the place that it points at. */
export function excerpt(failure: {
  message: string;
  frames: { file: string; line: number }[];
}): string {
  const lines = plain(failure.message)
    .replace(PARSER_ADVICE, '')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) =>
      line.length > MAX_EXCERPT_WIDTH ? `${line.slice(0, MAX_EXCERPT_WIDTH)}…` : line,
    );
  const [frame] = failure.frames;
  return [
    ...lines.slice(0, MAX_EXCERPT_LINES),
    ...(lines.length > MAX_EXCERPT_LINES ? ['…'] : []),
    ...(frame ? [plain(`at ${frame.file}:${frame.line}`)] : []),
  ].join('\n');
}
