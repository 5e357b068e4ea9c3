// Code that is right in the middle and wrong at an edge: a boundary, or the end of a list.
import type { Node } from '@babel/types';
import {
  ancestorsOf,
  indentAt,
  isFunction,
  spanOf,
  nameOf,
  operandOf,
  replace,
  textOf,
  type Edit,
  type Site,
} from '../syntax.ts';
import { withOperator } from './operators.ts';

const OTHER_SIDE: Record<string, string> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
export const LIST_METHOD =
  /^(map|flatMap|filter|forEach|reduce|some|every|find(Index)?|includes|join|sort|toSorted)$/;
const PARTS = ['slice(0, 1)', 'slice(0, -1)', 'slice(1)'];

/** Such as `10 * 60_000`, which is one number to whoever reads it. */
const isProduct = (node: Node | undefined, source: string): boolean =>
  node?.type === 'BinaryExpression' && /^[\d_\s*]+$/.test(textOf(node, source));

export function boundary({ node, key, parent, source }: Site): Edit[] {
  if (key === 'key' || isProduct(parent?.node, source)) return [];
  if (isProduct(node, source)) {
    const nudged = ['+', '-'].map((sign) => `${textOf(node, source)} ${sign} 1`);
    return nudged.map((text) =>
      replace(node, parent?.node.type === 'BinaryExpression' ? `(${text})` : text),
    );
  }
  if (node.type === 'BinaryExpression') {
    const other = OTHER_SIDE[node.operator];
    const isEmptyTest = node.operator === '===' && textOf(node.right, source) === '0';
    if (isEmptyTest) return [replace(node, `${operandOf(node.left, source)} <= 1`)];
    return other ? [withOperator(node, other, source)] : [];
  }
  if (node.type !== 'NumericLiteral') return [];
  const step = Number.isInteger(node.value) ? 1 : node.value / 10;
  return [node.value + step, node.value - step]
    .filter((value) => value >= 0)
    .map((value) => replace(node, String(Number(value.toPrecision(15)))));
}

export function partOfList({ node, key, parent, source }: Site): Edit[] {
  const holder = parent?.node;
  const list = operandOf(node, source);
  const parts = (whole: string): Edit[] => PARTS.map((part) => replace(node, `${whole}.${part}`));
  if (holder?.type === 'ForOfStatement' && key === 'right' && !holder.await) {
    return parts(node.type === 'ArrayExpression' ? list : `[...${list}]`);
  }
  if (holder?.type === 'SpreadElement' && parent?.key === 'arguments') return parts(`[...${list}]`);
  if (
    nameOf(node) === 'length' &&
    parent?.key === 'test' &&
    parent.parent?.node.type === 'ForStatement'
  ) {
    return [replace(node, `${list} - 1`)];
  }
  if (key !== 'object' || parent?.key !== 'callee' || holder?.type !== 'MemberExpression')
    return [];
  const method = nameOf(holder);
  if (method === 'replaceAll') return [replace(holder.property, 'replace')];
  // In a chain, the first link stands for all.
  const isChained = node.type === 'CallExpression' && LIST_METHOD.test(nameOf(node.callee));
  if (!LIST_METHOD.test(method)) return [];
  return [
    ...(isChained ? [] : parts(method === 'forEach' ? `[...${list}]` : list)),
    ...(method === 'find' ? [replace(holder.property, 'findLast')] : []),
  ];
}

/** A loop that stops at its first match. */
export function firstMatchOnly(site: Site): Edit[] {
  const { node, key, parent, source } = site;
  const isInLoop =
    /^For/.test(parent?.parent?.parent?.node.type ?? '') ||
    /^For/.test(parent?.parent?.node.type ?? '');
  if (
    key !== 'consequent' ||
    !isInLoop ||
    /\b(return|break|continue|throw)\b/.test(textOf(node, source))
  )
    return [];
  const indent = indentAt(source, spanOf(parent?.node ?? node).start);
  const body =
    node.type === 'BlockStatement'
      ? textOf(node, source).slice(0, -1).trimEnd()
      : `{\n${indent}  ${textOf(node, source)}`;
  return [replace(node, `${body}\n${indent}  break;\n${indent}}`)];
}

/** In `list.map((item) => …)` or a `for…of`, a field that is always read from the first item. */
export function fieldOfFirstItem(site: Site): Edit[] {
  const { node, key, source } = site;
  if (
    node.type !== 'MemberExpression' ||
    node.object.type !== 'Identifier' ||
    key === 'callee' ||
    key === 'left'
  )
    return [];
  const item = node.object.name;
  const lists = ancestorsOf(site).flatMap(({ node: around, parent: taker }): Node[] => {
    if (around.type === 'ForOfStatement')
      return textOf(around.left, source).endsWith(` ${item}`) ? [around.right] : [];
    const callee = taker?.node.type === 'CallExpression' ? taker.node.callee : undefined;
    const takesItem = isFunction(around) && nameOf(around.params[0]) === item;
    return takesItem &&
      callee?.type === 'MemberExpression' &&
      /^(map|forEach)$/.test(nameOf(callee))
      ? [callee.object]
      : [];
  });
  return lists
    .slice(0, 1)
    .filter((list) => nameOf(list) !== '')
    .map((list) => replace(node.object, `${textOf(list, source)}[0]`));
}
