import type { Paragraph, Parent, PhrasingContent, RootContent } from 'mdast';
import type { Element, InlineElement } from './elements.ts';

/** MDX reads `<Hint>…</Hint>` on one line as part of a paragraph. This makes each a block. */
export function liftComponents(parent: Parent): void {
  parent.children = parent.children.flatMap((child) =>
    child.type === 'paragraph' ? splitParagraph(child) : child,
  );
  for (const child of parent.children) if ('children' in child) liftComponents(child);
}

function isComponent(node: PhrasingContent): node is InlineElement {
  return node.type === 'mdxJsxTextElement' && /^[A-Z]/.test(node.name ?? '');
}

function splitParagraph(paragraph: Paragraph): RootContent[] {
  if (!paragraph.children.some(isComponent)) return toParagraph(paragraph.children, paragraph);
  const blocks: RootContent[] = [];
  let run: PhrasingContent[] = [];
  for (const child of paragraph.children) {
    if (isComponent(child)) {
      blocks.push(...toParagraph(run, paragraph), toBlock(child));
      run = [];
    } else run.push(child);
  }
  return [...blocks, ...toParagraph(run, paragraph)];
}

function toBlock(element: InlineElement): Element {
  return {
    ...element,
    type: 'mdxJsxFlowElement',
    children: toParagraph(element.children, element),
  };
}

function toParagraph(children: PhrasingContent[], from: Paragraph | InlineElement): Paragraph[] {
  const blank = (node: PhrasingContent): boolean =>
    node.type === 'break' || (node.type === 'text' && node.value.trim() === '');
  return children.every(blank) ? [] : [{ type: 'paragraph', children, position: from.position }];
}
