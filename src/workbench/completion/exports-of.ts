import { tsxLanguage } from '@codemirror/lang-javascript';
import type { SyntaxNode } from '@lezer/common';
import type { Entry } from './catalog-types.ts';

function commentAbove(statement: SyntaxNode, code: string): string {
  const comment = statement.prevSibling;
  if (!comment?.name.endsWith('Comment')) return '';
  const words = code
    .slice(comment.from, comment.to)
    .replace(/^\s*(\/\/|\/\*+|\*(?!\/))|\*\/$/gm, '');
  return (
    words
      .split(/\n\s*[\n@]/)[0]
      ?.replace(/\s+/g, ' ')
      .trim() ?? ''
  );
}

/** The top-level functions, classes and variables of a file, and whether each is exported. */
function declarations(top: SyntaxNode, code: string): (Entry & { exported: boolean })[] {
  const text = (node?: SyntaxNode | null): string => (node ? code.slice(node.from, node.to) : '');
  return top.getChildren('Statement').flatMap((statement) => {
    const isExport = statement.name === 'ExportDeclaration';
    const declaration = isExport ? statement.getChild('Statement') : statement;
    if (!declaration || declaration.name === 'ImportDeclaration') return [];
    const callable =
      declaration.getChild('ArrowFunction') ??
      declaration.getChild('FunctionExpression') ??
      declaration;
    return declaration.getChildren('VariableDefinition').map((name) => ({
      name: text(name),
      signature: text(callable.getChild('ParamList')).replace(/\s+/g, ' '),
      help: commentAbove(statement, code),
      exported: isExport && !statement.getChild('default'),
    }));
  });
}

/** Names in `export { a, b as c }` and `module.exports = { a, c: b }`. */
function listedNames(code: string): string[] {
  const lists = code.matchAll(/^(?:export|module\.exports\s*=)\s*\{([^{}]*)\}/gm);
  return [...lists]
    .flatMap(([, list = '']) => list.split(','))
    .flatMap((item) => /^\s*(?:[\w$]+\s+as\s+)?([\w$]+)/.exec(item)?.[1] ?? [])
    .filter((name) => name !== 'default');
}

/** A file's named exports. */
export function exportsOf(code: string): Entry[] {
  const declared = declarations(tsxLanguage.parser.parse(code).topNode, code);
  const inline = declared.filter(({ exported }) => exported).map(({ name }) => name);
  return [...new Set([...inline, ...listedNames(code)])].map((name) => {
    const found = declared.find((entry) => entry.name === name);
    return { name, signature: found?.signature ?? '', help: found?.help ?? '' };
  });
}
