// The right call, with a wrong value.
import type { Node } from '@babel/types';
import {
  ancestorsOf,
  isFunction,
  nameOf,
  operandOf,
  replace,
  spanOf,
  textOf,
  type Edit,
  type Site,
} from '../syntax.ts';

/** What might be a number or a text, as far as can be seen. */
const PLAIN_VALUE = /^(Identifier|\w*MemberExpression|CallExpression|AwaitExpression)$/;
/** Calls whose arguments only find or build things. With a wrong one, nothing works at all. */
const PLUMBING =
  /^(require|querySelector(All)?|getElementById|closest|createElement|addEventListener|append(Child)?|replaceChildren|use(State|Ref|Effect)?|then|catch|map|filter|forEach)$/;

/** Whether a value is handed on here: to a call, a field, a text, the page or the caller. */
function isHandedOn({ key, parent }: Site): boolean {
  const holder = parent?.node;
  if (key === 'arguments')
    return !(holder && 'callee' in holder && PLUMBING.test(nameOf(holder.callee)));
  if (holder?.type === 'ObjectProperty') {
    return key === 'value' && parent?.parent?.node.type === 'ObjectExpression';
  }
  if (holder?.type === 'AssignmentExpression') return key === 'right';
  if (holder?.type === 'ConditionalExpression') return key !== 'test';
  if (holder?.type === 'ArrowFunctionExpression') return key === 'body';
  return /^(TemplateLiteral|JSXExpressionContainer|ReturnStatement|ArrayExpression)$/.test(
    holder?.type ?? '',
  );
}

/** A shorthand field has to be spelt out before its value can change. */
function withValue({ node, parent }: Site, value: string): Edit {
  const isShorthand = parent?.node.type === 'ObjectProperty' && parent.node.shorthand;
  return replace(node, isShorthand ? `${nameOf(node)}: ${value}` : value);
}

function namesIn(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  if (pattern?.type === 'ObjectProperty') return namesIn(pattern.value);
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesIn);
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern?.type === 'ExportNamedDeclaration') return namesIn(pattern.declaration ?? null);
  if (pattern?.type !== 'VariableDeclaration') return [];
  return pattern.declarations.flatMap(({ id, init }) =>
    init && isFunction(init) ? [] : namesIn(id),
  );
}

/** Variables that are in scope and already set, nearest first. */
function variablesAt(site: Site): string[] {
  const { start } = spanOf(site.node);
  return ancestorsOf(site).flatMap(({ node }) => {
    if (isFunction(node)) return node.params.flatMap(namesIn);
    if (node.type === 'ForOfStatement')
      return spanOf(node.body).start <= start ? namesIn(node.left) : [];
    if (node.type !== 'BlockStatement' && node.type !== 'Program') return [];
    return node.body
      .filter((each) => spanOf(each).end <= start)
      .flatMap(namesIn)
      .reverse();
  });
}

/** A name that is called, or whose members are read, holds no plain value. */
const holdsAThing = (name: string, source: string): boolean =>
  /^(undefined|null)$/.test(name) ||
  RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(\\(|\\??\\.(?!length|trim|to[A-Z]))`).test(
    source,
  );

export function otherVariable(site: Site): Edit[] {
  const { node, source } = site;
  if (node.type !== 'Identifier' || !isHandedOn(site) || holdsAThing(node.name, source)) return [];
  const others = variablesAt(site).filter(
    (name) => name !== node.name && !holdsAThing(name, source),
  );
  return others.slice(0, 1).map((name) => withValue(site, name));
}

export function wrongValue(site: Site): Edit[] {
  const { node, key, parent, source } = site;
  if (node.type === 'StringLiteral') {
    const isName = key === 'key' || key === 'source' || (key === 'arguments' && !isHandedOn(site));
    const quote = source.charAt(spanOf(node).start);
    return isName ? [] : [replace(node, `${quote}other${quote}`)];
  }
  if (node.type === 'TemplateElement' || node.type === 'JSXText') {
    const word = /(?<![\\<&/\w])[A-Za-z]{2,}/.exec(textOf(node, source));
    const start = spanOf(node).start + (word?.index ?? 0);
    return word ? [{ start, end: start + word[0].length, text: 'other' }] : [];
  }
  if (node.type === 'NullLiteral' && isHandedOn(site)) return [replace(node, 'undefined')];
  if (key === 'argument' && parent?.node.type === 'ThrowStatement') return otherErrors(site);
  if (!PLAIN_VALUE.test(node.type) || !isHandedOn(site)) return [];
  if (node.type === 'Identifier' && holdsAThing(node.name, source)) return [withValue(site, '{}')];
  // One more for a number, and one character more for a text: wrong, but of the right type.
  return [withValue(site, `${operandOf(node, source)} + 1`)];
}

function otherErrors({ node }: Site): Edit[] {
  if (node.type !== 'NewExpression') return [replace(node, "new Error('Failed')")];
  return nameOf(node.callee) === 'Error' ? [] : [replace(node.callee, 'Error')];
}

export function swappedArguments({ node, source }: Site): Edit[] {
  if (node.type !== 'CallExpression' || PLUMBING.test(nameOf(node.callee))) return [];
  const [first, second] = node.arguments;
  if (!first || !second || ![first, second].every(({ type }) => PLAIN_VALUE.test(type))) return [];
  const text = `${textOf(second, source)}, ${textOf(first, source)}`;
  return [{ start: spanOf(first).start, end: spanOf(second).end, text }];
}
