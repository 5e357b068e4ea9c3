import type { Parent, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { lineOf, type Source } from '../source.ts';
import { closest } from '../suggest.ts';
import { COMPONENT_NAMES, PARENTS, type ComponentName } from './components.ts';
import { attributesOf, isElement, type Element, type InlineElement } from './elements.ts';

/** A misspelt component is renamed, so that what it holds is still checked and stays hidden. */
export function correctNames(tree: Root, source: Source): void {
  visit(tree, (node) => {
    if (!isElement(node) || !node.name || isComponentName(node.name)) return;
    const { name } = node;
    const isHtml = /^[a-z]/.test(name);
    const guess = isHtml
      ? COMPONENT_NAMES.find((known) => known !== 'Aside' && known.toLowerCase() === name)
      : closest(name, COMPONENT_NAMES);
    if (isHtml && !guess) return;
    const fix = guess
      ? `Did you mean <${guess}>?`
      : `Use one of: ${COMPONENT_NAMES.join(', ')}. If it is code, put it in backticks.`;
    source.report(lineOf(node), `There is no component <${name}>.`, fix);
    node.name = guess ?? name;
  });
}

/** Removes unknown and misplaced components, which may hold what learners must not see. */
export function checkPlaces(parent: Parent, within: string, source: Source): void {
  parent.children = parent.children.filter((child) => {
    if (isElement(child) && /^[A-Z]/.test(child.name ?? '')) {
      if (!isComponentName(child.name) || !isWellPlaced(child, child.name, within, source)) {
        return false;
      }
      if (child.name === 'Aside') attributesOf(child, 'Aside', source);
      checkPlaces(child, child.name === 'Aside' ? within : child.name, source);
    } else if ('children' in child) checkPlaces(child, within, source);
    return true;
  });
}

function isComponentName(name: string | null): name is ComponentName {
  return COMPONENT_NAMES.some((known) => known === name);
}

function isWellPlaced(
  element: Element | InlineElement,
  name: ComponentName,
  within: string,
  source: Source,
): element is Element {
  const refuse = (cause: string, fix: string): false => {
    source.report(lineOf(element), cause, fix);
    return false;
  };
  if (element.type === 'mdxJsxTextElement') {
    return refuse(`<${name}> is in the middle of other markup.`, 'Put it on a line of its own.');
  }
  const home = PARENTS[name] ?? within;
  if (home === within) return true;
  if (within === 'page') {
    return refuse(`<${name}> works only in a lesson.`, 'Move it into a lesson.');
  }
  if (home === 'lesson') {
    return refuse(`<${name}> is inside <${within}>.`, `Move it after </${within}>.`);
  }
  return refuse(`<${name}> must be directly inside <${home}>.`, `Move it into the <${home}>.`);
}
