const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
const BASE_STYLE = 'html{font:15px/1.45 system-ui,sans-serif}body{margin:12px}';
const WIDTH = 72;

const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html');

/** For a frame without scripts. Nothing is left that could load or lead to another page. */
export function inertPage(html: string): string {
  const page = parse(html);
  const active = 'script, link, meta, base, iframe, frame, object, embed, noscript, template';
  for (const element of page.querySelectorAll(active)) element.remove();
  for (const link of page.querySelectorAll('a, area')) {
    link.removeAttribute('xlink:href');
    // The sandbox allows no new window, so the link keeps its look and goes nowhere.
    link.setAttribute('target', '_blank');
    if (link.hasAttribute('href')) link.setAttribute('href', 'about:blank');
  }
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${BASE_STYLE}</style>`;
  return `<!doctype html>${head}${page.documentElement.outerHTML}`;
}

function linesOf(node: Node, indent: string): string[] {
  if (node instanceof Comment) return [`${indent}<!--${node.data}-->`];
  if (!(node instanceof Element)) {
    const text = node.textContent?.replace(/\s+/g, ' ').trim().replaceAll('<', '&lt;');
    return text ? [indent + text] : [];
  }
  const shell = (node.cloneNode() as Element).outerHTML;
  const close = shell.endsWith(`</${node.localName}>`) ? `</${node.localName}>` : '';
  const open = shell.slice(0, shell.length - close.length);
  const inner = [...node.childNodes].flatMap((child) => linesOf(child, `${indent}  `));
  const oneLine = indent + open + inner.map((line) => line.trim()).join('') + close;
  const isShort = node.childElementCount === 0 && oneLine.length <= WIDTH;
  return isShort || inner.length === 0 ? [oneLine] : [indent + open, ...inner, indent + close];
}

/** One element to a line. An empty head, and an `<html>` that says nothing, are left out. */
export function formatMarkup(html: string): string {
  const { documentElement, head, body } = parse(html);
  const isWhole = head.hasChildNodes() || documentElement.hasAttributes();
  return linesOf(isWhole ? documentElement : body, '').join('\n');
}
