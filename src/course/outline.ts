import { readFields, required, text, textList, type Values } from './fields.ts';
import { toSlug } from './files/folders.ts';
import type { YamlFields } from './files/read-yaml.ts';
import type { Report } from './problems.ts';
import type { ChapterFolder, ChapterSettings, LessonFile } from './read-chapter.ts';
import { suggest } from './suggest.ts';

const BUNDLED = 'redgreen:';
const ITEM_FIELDS = {
  chapter: required(text, 'redgreen:timers'),
  lessons: textList,
  title: text,
  summary: text,
  part: text,
};

/** The `chapters` list of course.yaml. */
export interface Outline {
  items: unknown[];
  lineAt: YamlFields['lineAt'];
  report: Report;
}

/**
 * The chapters of a course, in order. What the outline does not mention is left out if it is
 * bundled, and comes last if it is the course's own, so that a new lesson is never lost.
 */
export function arrange(
  own: ChapterFolder[],
  listBundled: () => ChapterFolder[],
  { items, lineAt, report }: Outline,
): ChapterFolder[] {
  if (items.length === 0) return own;
  const folders = [...own, ...listBundled()];
  const files = folders.flatMap((folder) => folder.lessons);
  const chosen = new Map<ChapterFolder, LessonFile[]>();
  const placed = new Set<LessonFile>();

  const place = (folder: ChapterFolder, lessons: LessonFile[], line: number): void => {
    const list = chosen.get(folder) ?? [];
    chosen.set(folder, list);
    for (const lesson of lessons) {
      if (placed.has(lesson)) report(line, `"${nameOf(lesson)}" is listed twice.`, 'Remove one.');
      else list.push(lesson);
      placed.add(lesson);
    }
  };
  const find = <T extends ChapterFolder | LessonFile>(
    name: string,
    all: T[],
    line: number,
  ): T[] => {
    const found = all.find((each) => nameOf(each) === tidy(name));
    if (found) return [found];
    const names = all.map(nameOf);
    const noun = name.includes('/') ? 'lesson' : 'chapter';
    const fix = suggest(names.includes(BUNDLED + name) ? BUNDLED + name : name, names);
    report(line, `There is no ${noun} "${name}".`, fix);
    return [];
  };

  const overridden = new Map<ChapterFolder, ChapterSettings>();
  const whole = new Set<ChapterFolder>();
  items.forEach((item, index) => {
    const line = lineAt('chapters', index);
    const { chapter, lessons, ...overrides } = readItem(item, line, report);
    if (chapter === undefined) return;
    if (chapter.includes('/')) {
      if (lessons || Object.keys(overrides).length > 0) {
        report(line, `"${chapter}" is a lesson, not a chapter.`, 'Name it under "lessons".');
      }
      const [lesson] = find(chapter, files, line);
      const home = lesson && folders.find((folder) => folder.lessons.includes(lesson));
      if (home) place(home, [lesson], line);
      return;
    }
    const [folder] = find(chapter, folders, line);
    if (!folder) return;
    if (whole.has(folder)) report(line, `"${chapter}" is listed twice.`, 'Remove one.');
    overridden.set(folder, { ...overridden.get(folder), ...overrides });
    if (!lessons) whole.add(folder);
    place(folder, [], line);
    lessons?.forEach((name, position) => {
      const at = Math.max(line, lineAt('chapters', index, 'lessons', position));
      place(folder, find(name.includes('/') ? name : `${chapter}/${name}`, files, at), at);
    });
  });

  for (const folder of [...whole, ...own]) {
    const rest = folder.lessons.filter((lesson) => !placed.has(lesson));
    place(folder, rest, 1);
  }
  return [...chosen].map(([folder, lessons]) => ({
    ...folder,
    lessons,
    overrides: overridden.get(folder),
  }));
}

function readItem(item: unknown, line: number, report: Report): Values<typeof ITEM_FIELDS> {
  if (typeof item === 'string') return { chapter: item };
  const entries = Object.entries(item ?? {}).map(([name, value]) =>
    // A space after "redgreen:" makes it a field. The meaning is plain enough.
    `${name}:` === BUNDLED
      ? { name: 'chapter', value: BUNDLED + String(value), line }
      : { name, value, line },
  );
  const owner = { name: 'An item of "chapters"', line, noun: 'field' } as const;
  return readFields(ITEM_FIELDS, entries, owner, report);
}

function nameOf(entry: ChapterFolder | LessonFile): string {
  return (entry.borrowed ? BUNDLED : '') + ('id' in entry ? entry.id : entry.slug);
}

function tidy(name: string): string {
  const prefix = name.startsWith(BUNDLED) ? BUNDLED : '';
  return prefix + name.slice(prefix.length).split('/').map(toSlug).join('/');
}
