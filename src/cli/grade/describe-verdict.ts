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
  const promises = tried.some(({ kind }) => kind === 'bug') ? (verdict.promises ?? []) : [];
  const lines = [
    ...promises.map(
      ({ number, text, guarded }) => `${mark(guarded)} Promise ${number}: ${plain(text)}`,
    ),
    ...tried.map(describeCheck),
  ];
  return [heading, ...lines.map((line) => indent(line, 2)), ''].join('\n');
}

function describeCheck(check: CheckResult): string {
  const { kind, passed, message, failure } = check;
  const title = `${mark(passed)} ${LABELS[kind]}${plain(check.title ?? check.name)}`;
  if (passed) return kind === 'bug' ? `${title}. ${plain(message)}` : title;
  const evidence = failure ? [indent(excerpt(failure), 6)] : [];
  return [title, indent(plain(message), 4), ...evidence].join('\n');
}
