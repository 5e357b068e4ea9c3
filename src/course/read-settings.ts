import path from 'node:path';
import { matching, readFields, required, text, textList, type Field } from './fields.ts';
import { findYaml } from './files/folders.ts';
import { locate } from './files/locate.ts';
import { readYaml, type YamlFields } from './files/read-yaml.ts';
import type { Outline } from './outline.ts';
import { reporter } from './problems.ts';
import type { Course, Problem } from './types.ts';

const PACKAGE_NAME = /^(@[\w.~-]+\/)?[\w~-][\w.~-]*(\/[\w.~-]+)*$/;

const list: Field<unknown[]> = {
  expected: 'a list',
  parse: (value) => (Array.isArray(value) ? value : undefined),
};

const FIELDS = {
  title: required(text, 'Testing at our company'),
  description: required(text, 'How we test JavaScript.'),
  lang: matching('a language tag such as en or pt-BR', /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i),
  logo: text,
  accent: matching(
    'a CSS colour such as "#0a7d55"',
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|[a-z]+\([\w\s.,%/+-]+\))$/i,
  ),
  editUrl: matching('an address that starts with https://', /^https?:\/\/\S+$/),
  strings: text,
  packages: textList,
  chapters: list,
};

export interface Settings {
  course: Omit<Course, 'chapters'>;
  outline: Outline;
}

/** Reads course.yaml and the file of strings that it names. */
export function readSettings(directory: string, problems: Problem[]): Settings {
  const found = findYaml(directory, 'course', problems);
  const file = found ?? path.join(directory, 'course.yaml');
  const report = reporter(file, problems);
  const source = { file, root: directory, report };
  if (!found) {
    const fix =
      'Create it with a title and a description, or point --course at the lessons folder.';
    report(1, 'This course has no course.yaml.', fix);
  }
  const yaml = found ? readYaml(file, report) : undefined;
  const owner = { name: path.basename(file), line: 1, noun: 'field' } as const;
  const values = yaml ? readFields(FIELDS, yaml.entries, owner, report) : {};
  const lineAt: YamlFields['lineAt'] = yaml?.lineAt ?? (() => 1);

  if (yaml?.entries.some(({ name, value }) => name === 'accent' && value === '')) {
    const fix = 'Put the colour in quotes, as in accent: "#0a7d55"';
    report(lineAt('accent'), '"accent" is empty: in YAML, # starts a comment.', fix);
  }
  const packages = (values.packages ?? []).filter((name) => {
    if (PACKAGE_NAME.test(name)) return true;
    const fix = 'Give the name alone. Its version belongs in package.json.';
    report(lineAt('packages'), `"${name}" is not the name of an npm package.`, fix);
    return false;
  });
  const stringsFile =
    values.strings && locate(values.strings, 'strings', lineAt('strings'), source);

  return {
    course: {
      directory,
      title: values.title ?? path.basename(directory),
      description: values.description ?? '',
      lang: values.lang ?? 'en',
      logo: values.logo && locate(values.logo, 'logo', lineAt('logo'), source),
      accent: values.accent,
      editUrl: values.editUrl,
      strings: stringsFile ? readStrings(stringsFile, problems) : {},
      packages,
    },
    outline: { items: values.chapters ?? [], lineAt, report },
  };
}

/** `workbench.run: …` and `run: …` nested under `workbench:` mean the same. JSON is YAML too. */
function readStrings(file: string, problems: Problem[]): Record<string, string> {
  const report = reporter(file, problems);
  const flatten = (key: string, value: unknown, line: number): [string, string][] => {
    if (typeof value === 'string') return value === '' ? [] : [[key, value]];
    if (Array.isArray(value)) {
      report(line, `"${key}" must be text, but is a list.`, 'Put the text in quotes.');
      return [];
    }
    return Object.entries(value ?? {}).flatMap(([inner, nested]) => {
      if (nested) return flatten(`${key}.${inner}`, nested, line);
      const fix = 'Put text that starts with a {placeholder} in quotes.';
      report(line, `"${key}.${inner}" has no text.`, fix);
      return [];
    });
  };
  const entries = readYaml(file, report)?.entries ?? [];
  return Object.fromEntries(entries.flatMap(({ name, value, line }) => flatten(name, value, line)));
}
