import { parse, type ParserPlugin } from '@babel/parser';
import type { Function as FunctionNode, Node } from '@babel/types';

/** Replaces a span of a file's text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A node of a file, with what is around it. */
export interface Site {
  node: Node;
  /** The field of its parent that holds it. */
  key: string;
  parent?: Site;
  source: string;
}

const NO_CODE =
  /^(loc|extra|\w+Comments|comments|typeAnnotation|type(Parameters|Arguments)|returnType)$/;
const DECLARATION = /^(Import|TS(TypeAlias|Interface|DeclareFunction)|ExportAll|ExportSpecifier)/;
const TIGHT = /^(Identifier|\w*Literal|\w*(Member|Call)Expression|(This|Array|New)Expression)$/;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Every node that is code to run, parents first. None, if the file does not parse. */
export function sitesOf(path: string, source: string): Site[] {
  const plugins: ParserPlugin[] = /\.[mc]?ts$/.test(path) ? [] : ['jsx'];
  if (/\.[mc]?tsx?$/.test(path)) plugins.push('typescript');
  const sites: Site[] = [];
  function walk(site: Site): void {
    sites.push(site);
    for (const [key, value] of Object.entries(site.node)) {
      for (const node of NO_CODE.test(key) ? [] : [value].flat()) {
        if (isNode(node) && !DECLARATION.test(node.type)) walk({ node, key, parent: site, source });
      }
    }
  }
  try {
    const options = { plugins, allowReturnOutsideFunction: true };
    walk({
      node: parse(source, { ...options, sourceType: 'unambiguous' }).program,
      key: '',
      source,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return sites;
}

export const spanOf = ({ start, end }: Node): Omit<Edit, 'text'> => ({
  start: start ?? 0,
  end: end ?? 0,
});

export const textOf = (node: Node, source: string): string =>
  source.slice(node.start ?? 0, node.end ?? 0);

/** Its text, in brackets if an operator beside it could split it. */
export const operandOf = (node: Node, source: string): string =>
  TIGHT.test(node.type) ? textOf(node, source) : `(${textOf(node, source)})`;

export const replace = (node: Node, text: string): Edit => ({ ...spanOf(node), text });

export const applyEdit = (source: string, { start, end, text }: Edit): string =>
  source.slice(0, start) + text + source.slice(end);

/** The edits must not overlap. */
export const applyEdits = (source: string, edits: Edit[]): string =>
  edits.toSorted((a, b) => b.start - a.start).reduce(applyEdit, source);

export function ancestorsOf({ parent }: Site): Site[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export const isFunction = (node: Node): node is FunctionNode =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class)Method)$/.test(
    node.type,
  );

/** The last name in `name` or `a.b.name`. */
export function nameOf(node: Node | undefined): string {
  if (node?.type === 'Identifier') return node.name;
  const isMember = node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
  return isMember && !node.computed ? nameOf(node.property) : '';
}

/** Whether a statement is one of a list, and not the whole body of an `if` or a loop. */
export const isInBlock = ({ parent }: Site): boolean =>
  /^(Program|BlockStatement|SwitchCase)$/.test(parent?.node.type ?? '');

/** Takes a statement out, with its lines if it has them to itself. */
export function removeStatement(site: Site): Edit {
  const { node, source } = site;
  return isInBlock(site) ? widenToLines(spanOf(node), source) : replace(node, '{}');
}

/** Takes an item out of a list, with its comma. */
export function removeItem(node: Node, source: string): Edit {
  const { start, end } = spanOf(node);
  const comma = /^\s*, */.exec(source.slice(end))?.[0] ?? '';
  const before = comma ? '' : (/,\s*$/.exec(source.slice(0, start))?.[0] ?? '');
  return widenToLines({ start: start - before.length, end: end + comma.length }, source);
}

function widenToLines({ start, end }: Omit<Edit, 'text'>, source: string): Edit {
  const lineStart = source.lastIndexOf('\n', start - 1) + 1;
  const rest = /^[ \t]*\r?\n/.exec(source.slice(end))?.[0];
  const isAlone = rest !== undefined && source.slice(lineStart, start).trim() === '';
  return isAlone
    ? { start: lineStart, end: end + rest.length, text: '' }
    : { start, end, text: '' };
}

export const lineAt = (source: string, offset: number): number =>
  source.slice(0, offset).split('\n').length;

export const indentAt = (source: string, offset: number): string =>
  /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset - 1) + 1))?.[0] ?? '';
