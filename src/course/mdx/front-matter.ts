import { parseYaml } from '../files/read-yaml.ts';
import type { Entry } from '../fields.ts';
import type { Report } from '../problems.ts';

const OPENING = /^\s*---[ \t]*\n/;
const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export interface Split {
  /** Absent when the front matter could not be read, which has been reported. */
  entries?: Entry[];
  /** The text with blank lines in place of the front matter, so that lines keep their numbers. */
  body: string;
}

export function splitFrontMatter(text: string, report: Report): Split {
  const match = FRONT_MATTER.exec(text);
  if (!match) {
    if (!OPENING.test(text)) return { entries: [], body: text };
    report(1, 'The front matter is not closed.', 'Add a line with only --- after its last field.');
    return { body: text };
  }
  const [whole, opening = '', yaml = ''] = match;
  return {
    entries: parseYaml(yaml, opening.split('\n').length, report)?.entries,
    body: whole.replace(/.+/g, '') + text.slice(whole.length),
  };
}
