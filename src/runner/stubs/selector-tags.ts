// jsdom tries each rule of its default style sheet on each element, and role queries ask about many.
const tagsBySelector = new Map<string, Set<string> | undefined>();

/** The tags that the selectors of a list end in, if each plainly names one. */
function tagsOf(selectors: string): Set<string> | undefined {
  const bare = selectors.replace(/\[[^\]]*\]/g, '[]');
  if (/[()\\|]/.test(bare)) return undefined;
  const tags = bare
    .split(',')
    .map((one) => /(?:^|[\s>+~])([a-z][\w-]*)[^\s>+~]*\s*$/.exec(one)?.[1]);
  return tags.every((tag) => tag !== undefined) ? new Set(tags) : undefined;
}

/** False only where the selectors cannot match an element of this name. */
export function mayMatch(selectors: string | undefined, localName: string): boolean {
  if (selectors === undefined || /[^a-z\d-]/.test(localName)) return true;
  if (!tagsBySelector.has(selectors)) tagsBySelector.set(selectors, tagsOf(selectors));
  return tagsBySelector.get(selectors)?.has(localName) ?? true;
}
