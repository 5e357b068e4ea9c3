import type { Nodes, Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { lineOf, type Source } from '../source.ts';
import { checkPlaces, correctNames } from './check-components.ts';
import { removeExpressions } from './expressions.ts';
import { findOpenFence } from './fences.ts';
import { liftComponents } from './lift-components.ts';
import { inlineReferences } from './references.ts';
import { explain, type ParserError } from './syntax-errors.ts';

const MAX_SYNTAX_ERRORS = 20;
const MAX_DEPTH = 100;
const parser = unified().use(remarkParse).use(remarkMdx).use(remarkGfm).freeze();

/** A tree in which every component is known, well placed and a block, and nothing is JavaScript. */
export function parseMdx(text: string, kind: 'lesson' | 'page', source: Source): Root | undefined {
  const fence = findOpenFence(text);
  if (fence) {
    source.report(fence.line, fence.cause, fence.fix);
    return undefined;
  }
  const tree = parsePastStrayCharacters(text, source);
  if (!tree || !isShallow(tree, MAX_DEPTH, source)) return undefined;
  removeExpressions(tree, source);
  inlineReferences(tree);
  correctNames(tree, source);
  liftComponents(tree);
  checkPlaces(tree, kind, source);
  return tree;
}

/** Everything that walks a tree recurses, so endless nesting would overflow the stack. */
function isShallow(node: Nodes, levels: number, source: Source): boolean {
  if (!('children' in node)) return true;
  if (levels > 0) return node.children.every((child) => isShallow(child, levels - 1, source));
  source.report(lineOf(node), `This is nested more than ${MAX_DEPTH} levels deep.`, 'Flatten it.');
  return false;
}

/** The parser stops at its first error, so each stray character is blanked out for another try. */
function parsePastStrayCharacters(original: string, source: Source): Root | undefined {
  let text = original;
  for (let errors = 0; errors < MAX_SYNTAX_ERRORS; errors++) {
    try {
      return parser.parse(text);
    } catch (error) {
      const { line, cause, fix, culprit } = explain(error as ParserError, text);
      source.report(line, cause, fix);
      if (culprit === undefined || culprit < 0) break;
      text = `${text.slice(0, culprit)}?${text.slice(culprit + 1)}`;
    }
  }
  return undefined;
}
