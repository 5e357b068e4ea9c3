import type { Grid, GridRow } from '../../grader/grid.ts';
import type { CheckKind, CheckResult } from '../../grader/types.ts';
import { create } from '../scripts/dom.ts';

const WORDS: Record<CheckKind, { passed: string; failed: string }> = {
  tests: { passed: 'green', failed: 'red' },
  bug: { passed: 'caught', failed: 'missed' },
  refactor: { passed: 'survived', failed: 'broke' },
  check: { passed: 'passed', failed: 'failed' },
  rule: { passed: 'kept', failed: 'broken' },
};

// eslint-disable-next-line no-control-regex -- Jest colours its messages with escape codes.
const COLOURS = /\u001b\[[\d;]*m/g;

function explain(row: GridRow, { name, message, tests, failure }: CheckResult): HTMLElement[] {
  return [
    create('strong', {}, `${row.name} › ${name}`),
    create('p', {}, message),
    ...(tests?.length ? [create('p', {}, `Tests: ${tests.join('; ')}`)] : []),
    ...(failure ? [create('pre', { tabIndex: 0 }, failure.message.replace(COLOURS, ''))] : []),
  ];
}

function cell(row: GridRow, check: CheckResult | undefined, detail: HTMLElement): HTMLElement {
  if (!check || check.skipped) return create('td', {}, create('small', {}, 'not tried'));
  const button = create(
    'button',
    { className: check.passed ? 's-pass' : 's-fail' },
    WORDS[check.kind][check.passed ? 'passed' : 'failed'],
  );
  button.addEventListener('click', () => detail.replaceChildren(...explain(row, check)));
  return create('td', {}, button);
}

const heading = (scope: string, name: string, note: string): HTMLElement =>
  create('th', { scope }, create('small', {}, note), name);

/** A column for each answer, a row for each thing it is held to, and room to explain a cell. */
export function gridView({ columns: checks, rows: answers }: Grid): HTMLElement[] {
  const detail = create(
    'div',
    { className: 'author-detail', ariaLive: 'polite' },
    'Choose a cell to see what the learner would be told.',
  );
  const names = answers.map(({ name, expected }) => heading('col', name, `should ${expected}`));
  const outcomes = checks.map(({ kind, name }, index) => {
    const cells = answers.map((answer) => cell(answer, answer.verdict.checks[index], detail));
    return create('tr', {}, heading('row', name, kind), ...cells);
  });
  const verdicts = answers.map(({ verdict, asExpected }) =>
    create(
      'td',
      { className: asExpected ? '' : 'unexpected' },
      `${verdict.passed ? 'passes' : 'fails'}, ${asExpected ? 'as marked' : 'but should not'}`,
    ),
  );
  const table = create(
    'table',
    {},
    create('thead', {}, create('tr', {}, create('td', {}), ...names)),
    create('tbody', {}, ...outcomes, create('tr', {}, heading('row', 'Verdict', ''), ...verdicts)),
  );
  return [create('div', { className: 'table', tabIndex: 0 }, table), detail];
}
