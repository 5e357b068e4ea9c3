import { SiteError } from './site-error.ts';

/** `docs`, `/docs` and `/docs/` all give `/docs/`. */
export function normaliseBase(input: string): string {
  const segments = input.split('/').filter(Boolean);
  if (segments.some((segment) => !/^[\w~.@+-]+$/.test(segment) || /^\.+$/.test(segment))) {
    throw new SiteError(
      `--base "${input}" is not a path on a site. Give the part of the address after the host, ` +
        'in letters, digits and "-_.~", such as /learn/testing/.',
    );
  }
  return ['', ...segments, ''].join('/');
}
