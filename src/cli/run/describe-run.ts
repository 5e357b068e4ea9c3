import type { Failure, FileResult, RunResult } from '../../runner/types.ts';
import { indent, mark, plain } from '../terminal.ts';

export function describeFailure({ message, frames }: Failure): string {
  const places = frames.map(({ file, line, column }) => `  at ${file}:${line}:${column}`);
  return plain([message, ...(places.length > 0 ? ['', ...places] : [])].join('\n'));
}

function describeFile({ file, error, tests, console }: FileResult): string[] {
  return [
    `  ${plain(file)}`,
    ...tests.flatMap(({ status, fullName, failures }) => [
      `    ${status === 'passed' || status === 'failed' ? mark(status === 'passed') : '○'} ${plain(fullName)}`,
      ...failures.map((failure) => `\n${indent(describeFailure(failure), 8)}\n`),
    ]),
    ...(error
      ? [`    ${mark(false)} Test suite failed to run\n\n${indent(describeFailure(error), 8)}\n`]
      : []),
    ...console.map(({ type, message }) => indent(plain(`console.${type}: ${message}`), 4)),
  ];
}

export function describeRun(
  folder: string,
  { files, stopped, warnings, coverage, success }: RunResult,
): string {
  const statuses = files.flatMap((file) => file.tests.map((test) => test.status));
  const counts = (['failed', 'pending', 'todo', 'passed'] as const)
    .map((status) => [
      statuses.filter((each) => each === status).length,
      status.replace('pending', 'skipped'),
    ])
    .filter(([count]) => count !== 0)
    .map((parts) => parts.join(' '));
  const covered = Object.entries(coverage?.totals ?? {}).map(
    ([metric, { pct }]) => `${pct}% of ${metric}`,
  );
  return [
    `${mark(success)} ${folder}`,
    ...files.flatMap(describeFile),
    ...[...warnings, ...(stopped ? [stopped.message] : [])].map((text) => indent(plain(text), 2)),
    ...(coverage ? [`  Coverage: ${covered.join(', ')}`] : []),
    `  Tests: ${[...counts, `${statuses.length} total`].join(', ')}`,
  ].join('\n');
}
