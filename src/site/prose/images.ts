import { readFileSync } from 'node:fs';
import type { Element, ElementContent } from 'hast';
import { imageSize } from 'image-size';
import { optimize } from 'svgo';
import { localFile, resolveAddress } from './addresses.ts';
import { element } from './hast.ts';
import type { ProseContext } from './types.ts';

export function sizeOf(file: string): { width?: number; height?: number } {
  try {
    const { width, height } = imageSize(readFileSync(file));
    return { width, height };
  } catch {
    // The browser may still know the format. It only cannot reserve the room.
    return {};
  }
}

/** Inlined, a diagram can use the theme's colours; its ids and styles must then stay its own. */
function inlineSvg(file: string, alt: string, context: ProseContext): Element {
  const { data } = optimize(readFileSync(file, 'utf8'), {
    path: file,
    plugins: [
      'removeDoctype',
      'removeXMLProcInst',
      'removeComments',
      'removeScripts',
      { name: 'inlineStyles', params: { onlyMatchedOnce: false } },
      { name: 'prefixIds', params: { prefix: context.slug('diagram') } },
    ],
  });
  const { width } = sizeOf(file);
  const picture = element(
    'span',
    {
      ...(alt ? { role: 'img', ariaLabel: alt } : { ariaHidden: 'true' }),
      style: width ? `--width:${width}px` : undefined,
    },
    [{ type: 'raw', value: data }],
  );
  return element('span', { className: ['diagram'], tabIndex: 0, dataPagefindIgnore: '' }, [
    picture,
  ]);
}

export function renderImage(image: Element, context: ProseContext): ElementContent {
  const source = String(image.properties.src ?? '');
  const alt = String(image.properties.alt ?? '');
  const file = localFile(source, context);
  if (file && /\.svg$/i.test(file)) return inlineSvg(file, alt, context);
  const sized = 'width' in image.properties || 'height' in image.properties;
  return element('img', {
    loading: 'lazy',
    ...(file && !sized ? sizeOf(file) : {}),
    ...image.properties,
    alt,
    src: resolveAddress(source, context),
  });
}
