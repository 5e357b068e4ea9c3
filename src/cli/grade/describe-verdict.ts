import { withoutColour } from '../../grader/conceal.ts';
import { summarise } from '../../grader/grade.ts';
import type { CheckKind, CheckResult, Verdict } from '../../grader/types.ts';
import { excerpt, indent, mark, plain } from '../terminal.ts';

const LABELS: Record<CheckKind, string> = {
  tests: '',
  bug: 'Bug: ',
  refactor: 'Refactor: ',
  check: 'Check: ',
  rule: 'Rule: ',
};

export function verdictAsJson(verdict: Verdict): string {
  return JSON.stringify(verdict, (_, value: unknown) =>
    typeof value === 'string' ? withoutColour(value) : value,
  );
}

export function describeVerdict(
  folder: string,
  verdict: Verdict,
  strings: Record<string, string>,
): string {
  const outcome = verdict.passed ? 'passed' : 'not passed';
  const heading = `${mark(verdict.passed)} ${plain(folder)}: ${outcome}. ${summarise(verdict, strings)}`;
  const tried = verdict.checks.filter((check) => !check.skipped);
  return [heading, ...tried.map((check) => indent(describeCheck(check), 2)), ''].join('\n');
}

function describeCheck({ kind, name, passed, message, failure }: CheckResult): string {
  const title = `${mark(passed)} ${LABELS[kind]}${plain(name)}`;
  if (passed) return kind === 'bug' ? `${title}. ${plain(message)}` : title;
  const evidence = failure ? [indent(excerpt(failure), 6)] : [];
  return [title, indent(plain(message), 4), ...evidence].join('\n');
}
