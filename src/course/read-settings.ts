import path from 'node:path';
import COLOURS from 'color-name';
import { matching, readFields, required, text, textList, type Field } from './fields.ts';
import { findYaml } from './files/folders.ts';
import { locate } from './files/locate.ts';
import { readYaml, type YamlFields } from './files/read-yaml.ts';
import type { Outline } from './outline.ts';
import { installedVersion, packageOf } from './packages.ts';
import { reporter } from './problems.ts';
import { readStrings, type Strings } from './read-strings.ts';
import type { Course, Problem } from './types.ts';

const PACKAGE_NAME = /^(@[\w.~-]+\/)?[\w~-][\w.~-]*(\/[\w.~-]+)*$/;

const list: Field<unknown[]> = {
  expected: 'a list',
  parse: (value) => (Array.isArray(value) ? value : undefined),
};

const COLOUR_VALUE =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?(lab|lch)|color)\([\w\s.,%/+-]+\))$/i;

const colour: Field<string> = {
  expected: 'a CSS colour such as "#0a7d55"',
  choices: Object.keys(COLOURS),
  parse: (value) => {
    const given = text.parse(value) ?? '';
    const isColour = COLOUR_VALUE.test(given) || Object.hasOwn(COLOURS, given.toLowerCase());
    return isColour ? given : undefined;
  },
};

const FIELDS = {
  title: required(text, 'Testing at our company'),
  description: required(text, 'How we test JavaScript.'),
  lang: matching('a language tag such as en or pt-BR', /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i),
  logo: text,
  accent: colour,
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
export function readSettings(
  directory: string,
  problems: Problem[],
  originals?: Strings,
): Settings {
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
  const packages = (values.packages ?? []).filter((name, index) => {
    const line = Math.max(lineAt('packages'), lineAt('packages', index));
    if (!PACKAGE_NAME.test(name)) {
      const fix = 'Give the name alone. Its version belongs in package.json.';
      report(line, `"${name}" is not the name of an npm package.`, fix);
      return false;
    }
    if (!installedVersion(packageOf(name), directory)) {
      const fix = `In the course's folder or one above it, run: npm install ${packageOf(name)}`;
      report(line, `The package "${name}" is not installed.`, fix);
    }
    return true;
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
      strings: stringsFile ? readStrings(stringsFile, problems, originals) : {},
      packages,
    },
    outline: { items: values.chapters ?? [], lineAt, report },
  };
}
