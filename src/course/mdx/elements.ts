import type { Nodes, Parent, RootContent, RootContentMap } from 'mdast';
import type {} from 'remark-mdx';
import { readFields, type Entry, type Values } from '../fields.ts';
import { lineOf, type Source } from '../source.ts';
import type { Prose } from '../types.ts';
import { COMPONENTS, type ComponentName } from './components.ts';

export type Element = RootContentMap['mdxJsxFlowElement'];
export type InlineElement = RootContentMap['mdxJsxTextElement'];

export function isElement(node: Nodes): node is Element | InlineElement {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

/** Removes and returns the matching nodes at any depth: indentation can put them inside a list. */
export function take<T extends RootContent>(
  parent: Parent,
  matches: (node: RootContent) => node is T,
): T[] {
  const taken: T[] = [];
  parent.children = parent.children.filter((child) => {
    if (matches(child)) {
      taken.push(child);
      return false;
    }
    if ('children' in child) taken.push(...take(child, matches));
    // The blank line before what was taken must not space the list out.
    if (child.type === 'listItem' && child.children.length < 2) child.spread = false;
    return true;
  });
  return taken;
}

export function takeElements(parent: Parent, name: ComponentName): Element[] {
  return take(
    parent,
    (node): node is Element => node.type === 'mdxJsxFlowElement' && node.name === name,
  );
}

export function proseOf(element: Element): Prose {
  return { type: 'root', children: element.children };
}

/** An attribute with no value is `true`. */
export function entriesOf(element: Element | InlineElement): Entry[] {
  return element.attributes
    .filter((attribute) => attribute.type === 'mdxJsxAttribute')
    .map((attribute) => ({
      name: attribute.name,
      value: attribute.value ?? true,
      line: lineOf(attribute),
    }));
}

export function attributesOf<Name extends ComponentName>(
  element: Element,
  name: Name,
  source: Source,
): Values<(typeof COMPONENTS)[Name]> {
  const owner = { name: `<${name}>`, line: lineOf(element), noun: 'attribute' } as const;
  return readFields(COMPONENTS[name], entriesOf(element), owner, source.report);
}
