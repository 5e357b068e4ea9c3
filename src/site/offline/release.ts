import { hashText } from '../../progress/canonical.ts';

/** One build of the site, as its service worker knows it. Addresses start from the base. */
export interface Release {
  version: string;
  /** A JSON file whose `version` says which build the host serves now. */
  manifest: string;
  files: string[];
  /** The `bundlesOf` each page. */
  pages: Record<string, string>;
}

const IMMUTABLE = '_(?:astro|runner|hidden|media|search)/';

/** These are named after their content, so a copy from any build is the right one. */
export const isImmutable = (file: string): boolean => new RegExp(`^${IMMUTABLE}`).test(file);

/** The team server's routes, which must always reach it. */
export const isServerRoute = (file: string): boolean => /^team(\/|$)/.test(file);

/**
 * Sums up the files that a page names, and so tells which builds it fits. A hash of the whole
 * page would not do, since hosts add things to HTML.
 */
export function bundlesOf(html: string): string {
  const named = html.match(new RegExp(`/${IMMUTABLE}[\\w.-]+`, 'g'));
  return hashText([...new Set(named)].sort().join());
}
