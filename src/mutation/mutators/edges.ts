// Code that is right in the middle and wrong at an edge: a boundary, or the end of a list.
import type { Node } from '@babel/types';
import { nameOf, operandOf, replace, textOf, type Edit, type Site } from '../syntax.ts';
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
