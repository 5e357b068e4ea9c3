import type { Element, Nodes } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Code } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { SKIP, visit } from 'unist-util-visit';
import type { Prose } from '../../course/types.ts';
import { resolveAddress } from './addresses.ts';
import { renderJsx, renderParagraph } from './elements.ts';
import { element, textOf } from './hast.ts';
import { highlight, loadLanguages } from './highlight.ts';
import { renderImage } from './images.ts';
import type { ProseContext } from './types.ts';

const languageOf = (code: Code): string => code.lang?.toLowerCase() ?? '';

function renderCode(code: Code): Element {
  const [, quoted, bare] = /\b(?:file|title)=(?:"([^"]*)"|(\S+))/.exec(code.meta ?? '') ?? [];
  const title = quoted ?? bare;
  return element('div', { className: ['code'] }, [
    ...(title ? [element('div', { className: ['code-title'] }, [title])] : []),
    highlight(code.value, languageOf(code)),
  ]);
}

function anchorHeading(heading: Element, context: ProseContext): void {
  const text = textOf(heading);
  const id = String((heading.properties.id ??= context.slug(text) || context.slug('section')));
  if (heading.tagName === 'h2') context.sections?.push({ url: `#${id}`, title: text });
  let holdsLink = false;
  visit(heading, { tagName: 'a' }, () => void (holdsLink = true));
  if (holdsLink) return;
  heading.children = [element('a', { className: ['anchor'], href: `#${id}` }, heading.children)];
}

function wrapTable(table: Element): Element {
  visit(table, 'element', (cell) => {
    // The empty corner of a comparison heads nothing.
    if (cell.tagName === 'th' && cell.children.length === 0) cell.tagName = 'td';
  });
  return element('div', { className: ['table'], tabIndex: 0 }, [table]);
}

function finish(tree: Nodes, context: ProseContext): void {
  visit(tree, 'element', (node, index, parent) => {
    if (node.tagName === 'img' && parent && index !== undefined) {
      parent.children[index] = renderImage(node, context);
      return SKIP;
    }
    for (const name of ['href', 'src', 'poster']) {
      const address = node.properties[name];
      if (typeof address === 'string') node.properties[name] = resolveAddress(address, context);
    }
    // The page's title is its only h1.
    if (node.tagName === 'h1') node.tagName = 'h2';
    if (/^h[2-6]$/.test(node.tagName)) anchorHeading(node, context);
    if (node.tagName === 'table' && parent && index !== undefined) {
      parent.children[index] = wrapTable(node);
    }
    return undefined;
  });
}

/** Prose as HTML, with `ACTIVITY_MARK` where each activity stood. */
export async function renderProse(prose: Prose, context: ProseContext): Promise<string> {
  const languages: string[] = [];
  visit(prose, 'code', (code) => void languages.push(languageOf(code)));
  await loadLanguages(languages);

  const tree = toHast(prose, {
    allowDangerousHtml: true,
    footnoteLabel: context.t('site.footnotes'),
    footnoteLabelProperties: {},
    handlers: {
      code: (_, node) => renderCode(node),
      paragraph: renderParagraph,
      mdxJsxFlowElement: (state, node) => renderJsx(state, node, context),
      mdxJsxTextElement: (state, node) => renderJsx(state, node, context),
    },
  });
  finish(tree, context);
  return toHtml(tree, { allowDangerousHtml: true });
}

/** Plain text from an attribute or a YAML field as HTML, with `code` between backticks. */
export function renderInline(text: string): string {
  const parts = text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', {}, [part]) : part));
  return toHtml(element('span', {}, parts).children);
}
