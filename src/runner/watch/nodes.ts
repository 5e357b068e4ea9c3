/** The DOM object for one of jsdom's inner ones. */
export function wrapperOf(impl: object): object {
  const key = Object.getOwnPropertySymbols(impl).find(
    ({ description }) => description === 'wrapper',
  );
  return key ? Reflect.get(impl, key) : impl;
}

/** For example `button#save.primary`. */
export function describeTarget(target: object): string {
  const kind = Object.prototype.toString.call(target).slice('[object '.length, -1);
  if (kind === 'Window' || kind === 'Document') return kind.toLowerCase();
  if (!kind.endsWith('Element')) return kind;
  // Not through its methods, on which a test may be spying.
  const { localName, id, className } = target as Element;
  const classes = typeof className === 'string' ? (className.match(/\S+/g) ?? []) : [];
  return [id ? `${localName}#${id}` : localName, ...classes.slice(0, 3)].join('.');
}
