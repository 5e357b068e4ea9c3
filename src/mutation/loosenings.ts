import type { CallExpression, Node } from '@babel/types';
import { nameOf, replace, spanOf, textOf, type Edit } from './syntax.ts';

/** `expect(subject).matcher(…)`, perhaps with `not`, `resolves` or `rejects` between. */
export interface Assertion {
  call: CallExpression;
  subject: Node;
  matcher: Node;
  isNegated: boolean;
  isAsync: boolean;
}

export interface Loosening {
  edit: Edit;
  to: string;
  /** The same for every loosening of the same field or argument, in whichever assertion. */
  habit: string;
}

const TYPES: Record<string, string> = {
  StringLiteral: 'String',
  TemplateLiteral: 'String',
  NumericLiteral: 'Number',
  BooleanLiteral: 'Boolean',
  ArrayExpression: 'Array',
  ObjectExpression: 'Object',
};
const COMPARES_DEEPLY =
  /^(to(Strict)?Equal|toMatchObject|toContainEqual|toHave\w*(Called|Returned)With)$/;

export function readAssertion(call: Node): Assertion | undefined {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const modifiers: string[] = [];
  let head: Node = call.callee.object;
  for (; head.type === 'MemberExpression'; head = head.object) modifiers.push(nameOf(head));
  if (head.type !== 'CallExpression' || head.callee.type !== 'Identifier') return undefined;
  const [subject] = head.arguments;
  if (head.callee.name !== 'expect' || !subject) return undefined;
  const isAsync = modifiers.some((modifier) => modifier !== 'not');
  return {
    call,
    subject,
    matcher: call.callee.property,
    isNegated: modifiers.includes('not'),
    isAsync,
  };
}

/** Any value of the same type. Where the text does not show the type, the run finds it out. */
function anyLike(node: Node, source: string): string | undefined {
  const text = textOf(node, source);
  if (/^(expect\.|null$|undefined$|\.\.\.)/.test(text)) return undefined;
  return `expect.any(${TYPES[node.type] ?? `Object(${text}).constructor`})`;
}

/** A value and each of its parts, made inexact one at a time. */
function looseValues(node: Node | null, source: string, habit: string): Loosening[] {
  if (!node) return [];
  if (node.type === 'ObjectExpression') {
    return node.properties.flatMap((field) => {
      if (field.type !== 'ObjectProperty') return [];
      const name = `${textOf(field.key, source)}: `;
      return looseValues(field.value, source, `any value for \`${textOf(field.key, source)}\``).map(
        ({ edit, to, habit }) => ({
          habit,
          edit: field.shorthand ? { ...edit, text: name + edit.text } : edit,
          to: name + to,
        }),
      );
    });
  }
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((item, at) =>
      looseValues(item, source, `any value at place ${at + 1} of a list`),
    );
  if (node.type === 'CallExpression' && /^(object|array)Containing$/.test(nameOf(node.callee))) {
    return looseValues(node.arguments[0] ?? null, source, habit);
  }
  const loose = anyLike(node, source);
  return loose
    ? [{ edit: replace(node, loose), to: `${loose} for ${textOf(node, source)}`, habit }]
    : [];
}

export function loosenings(
  { call, subject, matcher, isNegated }: Assertion,
  source: string,
): Loosening[] {
  const [expected] = call.arguments;
  if (isNegated || !expected) return [];
  const name = nameOf(matcher);
  const about = textOf(subject, source);
  const become = (to: string): Loosening => ({
    edit: { start: spanOf(matcher).start, end: spanOf(call).end, text: to },
    to,
    habit:
      to === 'toThrow()'
        ? 'a bare `toThrow()`'
        : `\`${to.replace(/any\(.+/, 'any(…))')}\` for \`${about}\``,
  });
  const values = call.arguments.slice(name.includes('Nth') ? 1 : 0);
  const parts = COMPARES_DEEPLY.test(name)
    ? values.flatMap((each, at) =>
        looseValues(each, source, `any value for argument ${at + 1} of \`${about}\``),
      )
    : [];
  if (name.includes('Called')) return [become('toHaveBeenCalled()'), ...parts];
  if (name.startsWith('toThrow')) return [become('toThrow()')];
  const loose = /^toBe(CloseTo)?$/.test(name) && anyLike(expected, source);
  return [become('toBeTruthy()'), ...(loose ? [become(`toEqual(${loose})`)] : []), ...parts];
}
