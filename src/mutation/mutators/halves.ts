// Code that does one half of a pair: 4xx but not 5xx, too high but not too low.
import type { Node } from '@babel/types';
import { nameOf, operandOf, removeItem, replace, textOf, type Edit, type Site } from '../syntax.ts';
import { withOperator } from './operators.ts';

const ONE_WAY: Record<string, string[]> = {
  round: ['floor', 'ceil'],
  floor: ['round', 'ceil'],
  ceil: ['round', 'floor'],
  trim: ['trimStart', 'trimEnd'],
};

const isNumber = (node: Node): boolean =>
  node.type === 'NumericLiteral' || /^[A-Z][A-Z_\d]+$/.test(nameOf(node));

function halvesOfStatus(site: Site): Edit[] {
  const { node, parent, source } = site;
  if (node.type !== 'MemberExpression' || nameOf(node) !== 'ok' || !parent) return [];
  const status = `${operandOf(node.object, source)}.status`;
  if (parent.node.type !== 'UnaryExpression') {
    const halves = [`(${status} < 400 || ${status} >= 500)`, `(${status} < 500)`];
    return halves.map((half) => replace(node, half));
  }
  const halves = [`${status} >= 400 && ${status} < 500`, `${status} >= 500`];
  return halves.map((half) => replace(parent.node, parent.key === 'test' ? half : `(${half})`));
}

function halvesOfComparison({ node, source }: Site): Edit[] {
  if (node.type !== 'BinaryExpression') return [];
  const { left, operator, right } = node;
  const swap = (other: string): Edit => withOperator(node, other, source);
  const subject = operandOf(left, source);
  if (right.type === 'NullLiteral' && /^[=!]=$/.test(operator)) {
    return [swap(`${operator}=`), replace(node, `${subject} ${operator}= undefined`)];
  }
  if (/^!==?$/.test(operator) && isNumber(right)) return [swap('<'), swap('>')];
  if (/^===?$/.test(operator) && isNumber(right)) return [swap('<='), swap('>=')];
  if (!/^[<>]=?$/.test(operator)) return [];
  const isStatus = /status/i.test(subject) && operator.startsWith('>');
  const statuses = [`(${textOf(node, source)} && ${subject} < 500)`, `${subject} >= 500`];
  return [
    swap(operator.endsWith('=') ? '===' : '!=='),
    ...(isStatus ? statuses.map((half) => replace(node, half)) : []),
  ];
}

function halvesOfCall({ node, source }: Site): Edit[] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  const { property } = node.callee;
  const name = nameOf(node.callee);
  if (Object.hasOwn(ONE_WAY, name))
    return (ONE_WAY[name] ?? []).map((way) => replace(property, way));
  const operands = node.arguments.filter(({ type }) => type !== 'SpreadElement');
  if (!/^Math\.(abs|min|max)$/.test(textOf(node.callee, source))) return [];
  const halves = operands.map((operand) => operandOf(operand, source));
  return [...halves, ...(name === 'abs' ? [`-${halves[0]}`] : [])].map((half) =>
    replace(node, half),
  );
}

function halvesOfList({ node, source }: Site): Edit[] {
  if (node.type === 'ObjectExpression')
    return node.properties.map((each) => removeItem(each, source));
  if (node.type !== 'ArrayExpression') return [];
  const items = node.elements.filter((item) => item !== null);
  const chosen = items.length > 4 ? [...items.slice(0, 1), ...items.slice(-1)] : items;
  return chosen.map((item) => removeItem(item, source));
}

export function oneHalf(site: Site): Edit[] {
  const { node, source } = site;
  if (node.type === 'LogicalExpression') {
    if (node.operator === '??') {
      return [replace(node, operandOf(node.left, source)), withOperator(node, '||', source)];
    }
    return [node.left, node.right].map((half) =>
      replace(node, half.extra?.parenthesized ? operandOf(half, source) : textOf(half, source)),
    );
  }
  if (node.type === 'SwitchCase' && node.consequent.length === 0) return [replace(node, '')];
  if (node.type === 'RegExpLiteral') {
    return [...node.flags].map((flag) =>
      replace(node, `/${node.pattern}/${node.flags.replace(flag, '')}`),
    );
  }
  return [halvesOfStatus, halvesOfComparison, halvesOfCall, halvesOfList].flatMap((halves) =>
    halves(site),
  );
}
