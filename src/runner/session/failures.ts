import util from 'node:util';
import { formatExecError } from 'jest-message-util';
import { LIMITS } from '../limits.ts';
import { ROOT } from '../manifest.ts';
import type { Failure, SourceLocation } from '../types.ts';

const FRAME_LINE = /\n +at (?:.* \()?(?:node:|\/).*:-?\d+:\d+\)?(?=\n|$)/g;
const PROJECT_FRAME = RegExp(`^ +at (?:.*? \\()?${ROOT}/(.*):(\\d+):(\\d+)\\)?$`, 'gm');
const MAX_FRAMES = 20;
const green = (text: string): string => `\x1b[32m${text}\x1b[39m`;
const red = (text: string): string => `\x1b[31m${text}\x1b[39m`;

/** Keeps the end too, where the stack is. */
export function shorten(text: string): string {
  const half = LIMITS.messageCharacters / 2;
  if (text.length <= LIMITS.messageCharacters) return text;
  return `${text.slice(0, half)}\n… cut: this message is too long to show whole …\n${text.slice(-half)}`;
}

export function framesIn(stack: string): SourceLocation[] {
  return [...stack.matchAll(PROJECT_FRAME)]
    .map(([, file = '', line, column]) => ({ file, line: Number(line), column: Number(column) }))
    .filter(({ line }) => line > 0)
    .slice(0, MAX_FRAMES);
}

/** Tests run without colours, as in a pipe, so that code which reads a message gets plain text. */
function colour(message: string): string {
  const diffStart = message.search(/^- (Expected|Snapshot)\b/m);
  const head = diffStart < 0 ? message : message.slice(0, diffStart);
  return (
    head
      .replace(
        /^((?:Expected|Snapshot(?=:))[\w ]*: +)(.+)$/gm,
        (_, label, value) => label + green(value),
      )
      .replace(/^(Received[\w ]*: +)(.+)$/gm, (_, label, value) => label + red(value)) +
    message
      .slice(head.length)
      .replace(/^-.*$/gm, green)
      .replace(/^\+.*$/gm, red)
  );
}

/** One of `failureMessages`, as Jest's reporter would show it. */
export function failureOf(text: string): Failure {
  let message = text
    .replace(FRAME_LINE, '')
    // Such a cause is Jest's own, and only carries the test's place.
    .replace(/^(Error: thrown: [^]*?)\s*\[cause\]: Error[^]*$/, '$1')
    .replace(/^Error: (?=\S)/, '');
  if (/^ReferenceError: (document|window|navigator) is not defined/.test(message)) {
    // Jest adds a hint about the environment.
    const config = { rootDir: ROOT, testMatch: [] };
    message = formatExecError(
      { message, stack: '' },
      config,
      { noStackTrace: true },
      undefined,
      true,
      true,
    );
    message = message.replace(/^ {4}/gm, '');
  }
  return { message: colour(message.trim()), frames: framesIn(text) };
}

/** Whatever was thrown outside a test. */
export function failureOfThrown(thrown: unknown): Failure {
  const { stack, message } = Object(thrown) as Partial<Error>;
  if (typeof stack !== 'string') {
    return failureOf(
      shorten(typeof thrown === 'string' ? thrown : `thrown: ${util.inspect(thrown)}`),
    );
  }
  const frames = stack.match(FRAME_LINE)?.join('') ?? '';
  return failureOf(shorten(stack.includes(String(message)) ? stack : `${message}${frames}`));
}
