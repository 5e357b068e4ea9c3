import { readFileSync } from 'node:fs';
import { stringify } from 'yaml';

const toYaml = (fields: object): string => stringify(fields, { lineWidth: 0 });

/** `advancing-time` gives `Advancing time`. */
export function titleOf(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./u, (letter) => letter.toUpperCase());
}

export function courseTemplate(title: string): string {
  return `${toYaml({ title, description: 'Learn to test JavaScript by writing tests.' })}
# To mix chapters of the bundled course with your own, list them in order:
# chapters:
#   - redgreen:first-tests
#   - getting-started
#   - redgreen:timers
`;
}

export function chapterTemplate(title: string): string {
  return toYaml({ title, summary: 'Say in one sentence what this chapter teaches.' });
}

export function lessonTemplate(title: string): string {
  const summary = 'Say in one sentence what the learner will be able to do.';
  const body = readFileSync(new URL('lesson.mdx', import.meta.url), 'utf8');
  return `---\n${toYaml({ title, summary, minutes: 10 })}---\n\n${body}`;
}
