const TAGS = `a abbr address area article aside audio b base bdi bdo big blockquote br button canvas
  caption center cite code col colgroup datalist dd del details dfn dialog dir div dl dt em embed
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins
  kbd label legend li link listing main map mark marquee menu meta meter nav nobr noscript object ol
  optgroup option output p param pre progress q rp rt ruby s samp script section select slot small
  span strike strong style sub summary sup table tbody td template textarea tfoot th thead title tr
  tt u ul var video wbr xmp bike-dock`.split(/\s+/);
const ATTRIBUTES = [[], ['hidden', ''], ['open', ''], ['type', 'hidden'], ['href', '/']];

const digest = (text) =>
  [...text].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0);

// Fails on purpose: the message, which is compared with Jest's, sums up every style.
test.each(['div', 'ul', 'table', 'section', 'details'])('default styles inside %s', (parent) => {
  const styles = TAGS.flatMap((tag) =>
    ATTRIBUTES.map((attribute) => {
      const element = document.createElement(tag);
      if (attribute.length > 0) element.setAttribute(...attribute);
      document.body.replaceChildren(document.createElement(parent));
      document.body.firstChild.append(element);
      return getComputedStyle(element).cssText;
    }),
  );
  throw new Error(`${new Set(styles).size} styles, ${digest(styles.join())}`);
});
