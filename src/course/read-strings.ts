import { readYaml } from './files/read-yaml.ts';
import { reporter, type Report } from './problems.ts';
import { suggest } from './suggest.ts';
import type { Problem } from './types.ts';

/** The interface's texts, by key. */
export type Strings = Record<string, string>;

interface Translation {
  key: string;
  text: string;
  line: number;
}

/** Reads a file of translations. With `originals`, also checks its keys and placeholders. */
export function readStrings(file: string, problems: Problem[], originals?: Strings): Strings {
  const report = reporter(file, problems);
  const yaml = readYaml(file, report);
  if (!yaml) return {};

  // `workbench.run: …` and `run: …` nested under `workbench:` mean the same. JSON is YAML too.
  const flatten = (keys: string[], value: unknown): Translation[] => {
    const [key, line] = [keys.join('.'), yaml.lineAt(...keys)];
    if (typeof value === 'string') return value === '' ? [] : [{ key, text: value, line }];
    const inner = Object.entries(value ?? {});
    // YAML reads `[Draft]` as a list, and `{count}` as a group whose one field has no value.
    if (Array.isArray(value) || inner.some(([, nested]) => nested === null)) {
      report(line, `"${key}" must be text.`, 'Put text that starts with "{" or "[" in quotes.');
      return [];
    }
    return inner.flatMap(([name, nested]) => flatten([...keys, name], nested));
  };
  const translations = yaml.entries.flatMap(({ name, value }) => flatten([name], value));
  if (originals) for (const each of translations) compare(each, originals, report);
  return Object.fromEntries(translations.map(({ key, text }) => [key, text]));
}

/** Only warns, so that a course still builds after an upgrade that rewords the interface. */
function compare({ key, text, line }: Translation, originals: Strings, report: Report): void {
  if (!Object.hasOwn(originals, key)) {
    const fix = suggest(
      key,
      Object.keys(originals),
      'Remove it. "redgreen strings" lists the keys.',
    );
    report(line, `The interface has no text "${key}".`, fix, 'warning');
    return;
  }
  const known = placeholdersOf(originals[key] ?? '');
  for (const placeholder of placeholdersOf(text).filter((each) => !known.includes(each))) {
    report(
      line,
      `"${key}" has no value for ${placeholder}.`,
      suggest(placeholder, known),
      'warning',
    );
  }
}

function placeholdersOf(text: string): string[] {
  return [...new Set(text.match(/\{[\p{L}\d_]+\}/gu))];
}
