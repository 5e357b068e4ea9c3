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

/** Rules that could not be inlined, such as those for a hover, apply only beside their tag. */
const scoped = (_: string, open: string, rules: string, close: string): string =>
  `${open}@scope{${rules.replace(/<!\[CDATA\[|\]\]>/g, '')}}${close}`;

/** Inlined, a diagram can use the theme's colours; its ids and styles must then stay its own. */
function isolatedSvg(file: string, context: ProseContext): string {
  try {
    return optimize(readFileSync(file, 'utf8'), {
      path: file,
      plugins: [
        'removeDoctype',
        'removeXMLProcInst',
        'removeComments',
        'removeScripts',
        { name: 'inlineStyles', params: { onlyMatchedOnce: false } },
        { name: 'prefixIds', params: { prefix: context.slug('diagram') } },
      ],
    }).data.replace(/(<style\b[^>]*>)([^]*?)(<\/style>)/g, scoped);
  } catch (error) {
    const { line = 1, reason = String(error) } = error as { line?: number; reason?: string };
    const cause = `This is not well-formed SVG: ${reason.replace(/\.$/, '')}.`;
    const fix = 'Close every tag, write & as &amp; and < as &lt;, and save it as UTF-8.';
    context.problems.push({ file, line, severity: 'error', cause, fix });
    return '';
  }
}

function inlineSvg(file: string, alt: string, context: ProseContext): Element {
  const { width } = sizeOf(file);
  const picture = element(
    'span',
    {
      ...(alt ? { role: 'img', ariaLabel: alt } : { ariaHidden: 'true' }),
      style: width ? `--width:${width}px` : undefined,
    },
    [{ type: 'raw', value: isolatedSvg(file, context) }],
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
