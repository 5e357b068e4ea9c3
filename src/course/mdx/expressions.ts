import type { Root, RootContentMap } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { lineOf, type Source } from '../source.ts';
import { isElement, type Element, type InlineElement } from './elements.ts';

type Expression = Pick<RootContentMap['mdxTextExpression'], 'data' | 'value'>;

export const STRAY_BRACE = {
  cause: 'A "{" in prose starts JavaScript, which lessons do not run.',
  fix: 'Write \\{ for the character itself, or put the code in backticks.',
};

export const STRAY_IMPORT = {
  cause:
    'A line that starts with "import" or "export" is read as code, and lessons import nothing.',
  fix: 'Remove it: the components are always in scope. If it is prose, start it with another word.',
};

/** Lessons run no JavaScript: comments are dropped, literals become text, the rest is reported. */
export function removeExpressions(tree: Root, source: Source): void {
  visit(tree, (node, index, parent) => {
    if (isElement(node)) simplifyAttributes(node, source);
    if (!parent || index === undefined) return undefined;
    if (node.type === 'mdxjsEsm') {
      source.report(lineOf(node), STRAY_IMPORT.cause, STRAY_IMPORT.fix);
    } else if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      const value = literalOf(node);
      if (value !== undefined) {
        const text = { type: 'text', value } as const;
        const inline = node.type === 'mdxTextExpression';
        parent.children[index] = inline ? text : { type: 'paragraph', children: [text] };
        return SKIP;
      }
      if (!node.data?.estree?.comments?.length || node.data.estree.body.length > 0) {
        source.report(lineOf(node), STRAY_BRACE.cause, STRAY_BRACE.fix);
      }
    } else return undefined;
    parent.children.splice(index, 1);
    return index;
  });
}

function simplifyAttributes(element: Element | InlineElement, source: Source): void {
  element.attributes = element.attributes.filter((attribute) => {
    if (attribute.type === 'mdxJsxAttribute') {
      const { value } = attribute;
      if (!value || typeof value === 'string') return true;
      attribute.value = literalOf(value);
      if (attribute.value !== undefined) return true;
    }
    source.report(
      lineOf(attribute),
      `An attribute of <${element.name}> holds JavaScript, which lessons do not run.`,
      'Give it a plain value, as in name="text" or min={3}.',
    );
    return false;
  });
}

function literalOf(expression: Expression): string | undefined {
  const [statement] = expression.data?.estree?.body ?? [];
  if (statement?.type !== 'ExpressionStatement') return undefined;
  const node = statement.expression;
  if (node.type === 'Literal' && typeof node.value !== 'object') return String(node.value);
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}
