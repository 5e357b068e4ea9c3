import type { Definition, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { take } from './elements.ts';

/** Makes `[text][label]` a plain link: a hint or a task is rendered apart from the definitions. */
export function inlineReferences(tree: Root): void {
  const definitions = take(tree, (node): node is Definition => node.type === 'definition');
  if (definitions.length === 0) return;
  visit(tree, (node) => {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return;
    const definition = definitions.find(({ identifier }) => identifier === node.identifier);
    const type = node.type === 'linkReference' ? 'link' : 'image';
    Object.assign(node, { type, url: definition?.url ?? '', title: definition?.title });
  });
}
