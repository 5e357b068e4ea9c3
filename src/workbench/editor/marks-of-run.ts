import type { Failure, RunResult } from '../../runner/types.ts';
import { stripAnsi } from '../results/ansi.ts';
import type { LineMark } from './marks.ts';

const MAX_MESSAGE = 56;

/** The few words that fit at the end of a line: what was received or failed to parse, or else the first line. */
function gist({ message }: Failure): string {
  const lines = stripAnsi(message).trim().split('\n');
  const line =
    lines.find((text) => /^(Received[^:]*|SyntaxError): +\S/.test(text)) ?? lines[0] ?? '';
  const text = line.replace(/^SyntaxError: \S+: /, '').replace(/\s+/g, ' ');
  return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE)}…` : text;
}

export function marksOfRun(result: RunResult, path: string, withCoverage: boolean): LineMark[] {
  const failures = result.files.flatMap(({ error, tests }) => [
    ...(error ? [error] : []),
    ...tests.flatMap((test) => test.failures),
  ]);
  const marks = new Map<number, LineMark>();
  const coverage = withCoverage ? result.coverage?.files[path]?.lines : undefined;
  for (const [line, kind] of Object.entries(coverage ?? {})) {
    marks.set(Number(line), { line: Number(line), kind });
  }
  for (const failure of failures.reverse()) {
    const line = failure.frames.find((frame) => frame.file === path)?.line;
    if (line) marks.set(line, { line, kind: 'failure', message: gist(failure) });
  }
  return [...marks.values()];
}
