import { attributesOf, proseOf, type Element } from '../mdx/elements.ts';
import type { Playground } from '../types.ts';
import { activityOf, type LessonSource } from './activity.ts';
import { checkImports } from './check-imports.ts';
import { takeFileBlocks } from './file-blocks.ts';
import { buildStarter } from './starter.ts';

export function readPlayground(element: Element, source: LessonSource): Playground {
  const attributes = attributesOf(element, 'Playground', source);
  const { id, environment = 'node', fails = false, preview } = attributes;
  const blocks = takeFileBlocks(element, source);
  const { files } = buildStarter(element, { blocks, preview }, source);
  // A missing module may be the very failure that the playground shows.
  if (!fails) checkImports(blocks, files, source);
  return {
    ...activityOf(element, id, source),
    environment,
    fails,
    ...(preview && { preview }),
    prose: proseOf(element),
    files,
  };
}
