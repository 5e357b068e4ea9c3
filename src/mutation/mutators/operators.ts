// The classic changes: another operator, a condition that is always or never met, a step left out.
import type { Node } from '@babel/types';
import {
  nameOf,
  operandOf,
  removeStatement,
  replace,
  spanOf,
  type Edit,
  type Site,
} from '../syntax.ts';

const OPPOSITES: Record<string, string> = {
  ...{ '===': '!==', '!==': '===', '==': '!=', '!=': '==' },
  ...{ '<': '>=', '<=': '>', '>': '<=', '>=': '<' },
  ...{ '+': '-', '-': '+', '*': '/', '/': '*', '%': '*', '+=': '-=', '-=': '+=', '*=': '/=' },
  ...{ '&&': '||', '||': '&&' },
};

const OTHER_METHODS: Record<string, string> = {
  ...{ min: 'max', max: 'min', some: 'every', every: 'some', push: 'unshift', unshift: 'push' },
  ...{ shift: 'pop', pop: 'shift', append: 'prepend', prepend: 'append' },
  ...{ startsWith: 'includes', endsWith: 'includes', pushState: 'replaceState' },
  ...{ replaceState: 'pushState', toSorted: 'sort', toReversed: 'reverse' },
};

/** Methods whose result is of the same kind as what they are called on. */
const OPTIONAL_STEP =
  /^(trim|filter|slice|sort|toSorted|reverse|to(Upper|Lower)Case|replace(All)?)$/;

/** Swaps the operator of `left OP right`, and keeps the text around it. */
export function withOperator(
  node: Node & { left: Node; right: Node; operator: string },
  operator: string,
  source: string,
): Edit {
  const start = source.indexOf(node.operator, spanOf(node.left).end);
  return { start, end: start + node.operator.length, text: operator };
}

export function otherOperator({ node, source }: Site): Edit[] {
  if (node.type === 'BooleanLiteral') return [replace(node, String(!node.value))];
  if (node.type === 'UnaryExpression' && /^[!-]$/.test(node.operator)) {
    return [replace(node, operandOf(node.argument, source))];
  }
  if (!('left' in node && 'operator' in node)) return [];
  const opposite = OPPOSITES[node.operator];
  return opposite ? [withOperator(node, opposite, source)] : [];
}

export function otherMethod({ node, key, parent, source }: Site): Edit[] {
  if (key !== 'callee' || node.type !== 'MemberExpression' || !parent) return [];
  const name = nameOf(node);
  if (Object.hasOwn(OTHER_METHODS, name))
    return [replace(node.property, OTHER_METHODS[name] ?? '')];
  return OPTIONAL_STEP.test(name) ? [replace(parent.node, operandOf(node.object, source))] : [];
}

export function fixedCondition({ node, key, parent }: Site): Edit[] {
  if (key !== 'test' || !/^(If|Conditional)/.test(parent?.node.type ?? '')) return [];
  return [replace(node, 'false'), replace(node, 'true')];
}

export function missingStep(site: Site): Edit[] {
  const { node, source } = site;
  if (node.type === 'OptionalMemberExpression' && node.optional) {
    const start = source.indexOf('?.', spanOf(node.object).end);
    return [{ start, end: start + 2, text: node.computed ? '' : '.' }];
  }
  return /^(Expression|Throw|Break|Continue)Statement$/.test(node.type)
    ? [removeStatement(site)]
    : [];
}

export function missingAwait({ node, source }: Site): Edit[] {
  return node.type === 'AwaitExpression' ? [replace(node, operandOf(node.argument, source))] : [];
}
