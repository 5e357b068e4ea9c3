import type { Problem } from '../../course/types.ts';
import type { Link } from '../content/types.ts';
import type { Translate } from '../strings.ts';

export interface ProseContext {
  /** The lesson's file: relative addresses start from its folder. */
  file: string;
  /** The site's base, with a slash at both ends. */
  base: string;
  t: Translate;
  /** Takes the mistakes that rendering finds. */
  problems: Problem[];
  /** Ships a file with the site, and gives its address. */
  publish: (folder: string, name: string, content: string | Uint8Array) => string;
  /** Takes a link to each main heading. */
  sections?: Link[];
  /** Gives an anchor that nothing else in the page has. */
  slug: (text: string) => string;
}
