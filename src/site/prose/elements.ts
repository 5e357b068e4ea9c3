import type { ElementContent, Properties } from 'hast';
import type { Nodes, Paragraph } from 'mdast';
import type { Handler } from 'mdast-util-to-hast';
import { element } from './hast.ts';
import type { ProseContext } from './types.ts';

type JsxElement = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;
type State = Parameters<Handler>[0];

const ACTIVITIES = new Set(['Exercise', 'Playground', 'Quiz']);
const JSX_NAMES: Record<string, string> = { className: 'class', htmlFor: 'for' };
/** MDX wraps their text in a paragraph, which HTML does not allow there. */
const TAKES_NO_PARAGRAPH = /^(p|summary|h[1-6]|table|thead|tbody|tfoot|tr|ul|ol|dl|dt|pre|span|a)$/;
const BLOCKS =
  /^(Aside|Exercise|Playground|Quiz|summary|details|div|p|figure|figcaption|h[1-6]|table|ul|ol|li|dl|dt|dd|hr|blockquote)$/;

/** Marks an activity's place. Text cannot imitate it, since `<` in text is escaped. */
export const ACTIVITY_MARK = /<!--activity:(.*?)-->/;

function attributesOf(node: JsxElement): Properties {
  const properties: Properties = {};
  for (const attribute of node.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name, value } = attribute;
    properties[JSX_NAMES[name] ?? name] = typeof value === 'string' ? value : true;
  }
  return properties;
}

function aside(
  properties: Properties,
  body: ElementContent[],
  { t }: ProseContext,
): ElementContent {
  const type =
    properties.type === 'tip' || properties.type === 'pitfall' ? properties.type : 'note';
  const title = typeof properties.title === 'string' ? properties.title : t(`site.aside.${type}`);
  return element('div', { className: ['aside', `aside-${type}`], role: 'note' }, [
    element('p', { className: ['aside-title'], dataPagefindIgnore: '' }, [title]),
    element('div', { className: ['aside-body'] }, body),
  ]);
}

export function renderJsx(state: State, node: JsxElement, context: ProseContext): ElementContent[] {
  const properties = attributesOf(node);
  if (node.name === null) return state.all(node);
  if (ACTIVITIES.has(node.name)) {
    return [{ type: 'comment', value: `activity:${String(properties.id)}` }];
  }
  if (node.name === 'Aside') return [aside(properties, state.all(node), context)];
  const children = state.all(node);
  const unwrapped = TAKES_NO_PARAGRAPH.test(node.name)
    ? children.flatMap((child) =>
        child.type === 'element' && child.tagName === 'p' ? child.children : [child],
      )
    : children;
  return [element(node.name, properties, unwrapped)];
}

/** A block element written on one line is parsed as part of a paragraph, and must leave it. */
export function renderParagraph(state: State, node: Paragraph): ElementContent[] {
  const holdsBlock = node.children.some(
    (child) => child.type === 'mdxJsxTextElement' && BLOCKS.test(child.name ?? ''),
  );
  return holdsBlock ? state.all(node) : [element('p', {}, state.all(node))];
}
