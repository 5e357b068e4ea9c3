// What a lazy learner would leave out of a suite, one thing at a time.
import type { Node } from '@babel/types';
import { loosenings, readAssertion } from './loosenings.ts';
import {
  applyEdits,
  isFunction,
  lineAt,
  nameOf,
  removeItem,
  removeStatement,
  replace,
  sitesOf,
  spanOf,
  textOf,
  type Edit,
  type Site,
} from './syntax.ts';

export interface Weakening {
  path: string;
  /** Completes "The solution, …", as in `without the test "rounds up"`. */
  description: string;
  line: number;
  /** What it takes away or loosens within `spans`. */
  affects: 'test' | 'rows' | 'assertions';
  /** For a loosened assertion: the same file without that assertion. */
  weaker?: Weakening;
  spans: [firstLine: number, lastLine: number][];
  /** The whole file, weakened. */
  text: string;
}

interface Step extends Pick<Weakening, 'description' | 'affects'> {
  edit: Edit;
  within: Node;
  /** Steps with the same habit are also taken all at once, or each would cover for the others. */
  habit?: string;
}

const TEST = /^(test|it)\b(?!\s*=)/;
const OTHER_ASSERTION =
  /^(await\s+)?((sinon\.)?assert\b|[\w.]+\.(done|verify)\(\)|([\w.]+\.|within\(.*\)\.)?(get|find)(All)?By[A-Z]\w*\([^]*\);?$|waitFor)/;
const LONGEST_QUOTE = 70;

function quote(node: Node, source: string): string {
  const text = textOf(node, source).replace(/\s+/g, ' ').replace(/;$/, '');
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}

/** What a statement does, without its `await`. */
function callIn(node: Node): Node | undefined {
  if (node.type !== 'ExpressionStatement') return undefined;
  return node.expression.type === 'AwaitExpression' ? node.expression.argument : node.expression;
}

function withoutTest(site: Site): Step[] {
  const { node, source } = site;
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression') return [];
  const [title] = node.expression.arguments;
  if (!title || !TEST.test(textOf(node, source))) return [];
  const description = `without the test ${quote(title, source)}`;
  return [{ description, affects: 'test', edit: removeStatement(site), within: node }];
}

/** The table of a `.each`, or the list of a loop, with all that it runs. */
function tableAt({ node, parent }: Site): { table: Node | undefined; within: Node } | undefined {
  if (node.type === 'ForOfStatement') return { table: node.right, within: node };
  if (node.type === 'TaggedTemplateExpression' && nameOf(node.tag) === 'each') {
    return { table: node.quasi, within: parent?.node ?? node };
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  if (nameOf(node.callee) === 'forEach') return { table: node.callee.object, within: node };
  return nameOf(node.callee) === 'each'
    ? { table: node.arguments[0], within: parent?.node ?? node }
    : undefined;
}

function withoutRow(site: Site, constants: Map<string, Node>): Step[] {
  const { source } = site;
  const found = tableAt(site);
  if (!found) return [];
  const { within } = found;
  const table = constants.get(nameOf(found.table)) ?? found.table;
  const step = (row: string, edit: Edit, at: number, { length }: unknown[]): Step => {
    const half = at < length / 2 ? 'first' : 'second';
    const habit = `the ${half} half of the table on line ${lineAt(source, spanOf(table ?? within).start)} left out`;
    return { description: `without the row ${row}`, affects: 'rows', edit, within, habit };
  };
  if (table?.type === 'TemplateLiteral') {
    return [...textOf(table, source).matchAll(/^[ \t]*(\$\{.*\})[ \t]*\n/gm)].map(
      (row, ...place) => {
        const start = spanOf(table).start + row.index;
        return step(`\`${row[1]}\``, { start, end: start + row[0].length, text: '' }, ...place);
      },
    );
  }
  const rows =
    table?.type === 'ArrayExpression' ? table.elements.filter((row) => row !== null) : [];
  return rows.length < 2
    ? []
    : rows.map((row, ...place) => step(quote(row, source), removeItem(row, source), ...place));
}

function withoutAssertion(site: Site, helpers: Set<string>): Step[] {
  const { node, source } = site;
  const step = (edit: Edit, what = quote(node, source)): Step[] => [
    { description: `without ${what}`, affects: 'assertions', edit, within: node },
  ];
  // A link of supertest's chain.
  if (
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    nameOf(node.callee) === 'expect'
  ) {
    const [start, { end }] = [spanOf(node.callee.object).end, spanOf(node)];
    return step({ start, end, text: '' }, `\`${source.slice(start, end).trim()}\``);
  }
  const call = callIn(node);
  if (!call) return [];
  const assertion = readAssertion(call);
  if (!assertion) {
    const isHelper = call.type === 'CallExpression' && helpers.has(nameOf(call.callee));
    return isHelper || OTHER_ASSERTION.test(textOf(node, source))
      ? step(removeStatement(site))
      : [];
  }
  // The subject may be a step that the rest of the test needs.
  const subject = textOf(assertion.subject, source);
  const acts = subject.includes('(') && !isFunction(assertion.subject) && !/By[A-Z]/.test(subject);
  const rest =
    assertion.isAsync && textOf(node, source).startsWith('await')
      ? `await Promise.allSettled([${subject}]);`
      : acts && `void (${subject});`;
  const habit = `no assertion about ${quote(assertion.subject, source)}`;
  return step(rest ? replace(node, rest) : removeStatement(site)).map((each) => ({
    ...each,
    habit,
  }));
}

function loosened({ node, source }: Site): Step[] {
  const assertion = readAssertion(node);
  return (assertion ? loosenings(assertion, source) : []).map(({ edit, to, habit }) => {
    const description = `with ${quote(node, source)} loosened to \`${to}\``;
    return { description, affects: 'assertions', edit, within: node, habit };
  });
}

/** Every version of a test file that lacks one test, row or assertion, or has a value loosened. */
export function weakeningsOf(path: string, source: string): Weakening[] {
  const sites = sitesOf(path, source);
  const constants = new Map<string, Node>();
  for (const { node } of sites) {
    if (node.type === 'VariableDeclarator' && node.init) constants.set(nameOf(node.id), node.init);
    if (node.type === 'FunctionDeclaration' && node.id) constants.set(node.id.name, node);
  }
  constants.delete('');
  const asserts = (node: Node): boolean =>
    isFunction(node) && /\bexpect\(/.test(textOf(node, source));
  const helpers = new Set([...constants].filter(([, node]) => asserts(node)).map(([name]) => name));

  const steps = sites.flatMap((site) => [
    ...withoutTest(site),
    ...withoutRow(site, constants),
    ...withoutAssertion(site, helpers),
    ...loosened(site),
  ]);
  const weaken = (group: Step[], description: string): Weakening => ({
    path,
    description,
    affects: group[0]?.affects ?? 'test',
    line: lineAt(source, group[0]?.edit.start ?? 0),
    spans: group.map(({ within }) => [
      lineAt(source, spanOf(within).start),
      lineAt(source, spanOf(within).end),
    ]),
    text: applyEdits(source, withoutOverlaps(group.map(({ edit }) => edit))),
  });
  const habits = Map.groupBy(steps, ({ habit }) => habit);
  const singles = new Map(steps.map((step) => [step, weaken([step], step.description)]));
  for (const [{ within }, weakening] of singles) {
    const dropped = steps.find(
      (step) => step.affects === 'assertions' && callIn(step.within) === within,
    );
    if (dropped) weakening.weaker = singles.get(dropped);
  }
  return [
    ...singles.values(),
    ...[...habits].flatMap(([habit, group]) =>
      habit && group.length > 1 ? weaken(group, `with ${habit}`) : [],
    ),
  ];
}

/** Two neighbours in a list may both claim the comma between them. */
function withoutOverlaps(edits: Edit[]): Edit[] {
  let reached = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .flatMap((edit) => {
      const start = Math.max(edit.start, reached);
      reached = Math.max(reached, edit.end);
      return start === edit.start || (edit.text === '' && start < edit.end)
        ? { ...edit, start }
        : [];
    });
}
