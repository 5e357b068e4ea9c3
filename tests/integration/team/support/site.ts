import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Outline, OutlineLesson } from '../../../../src/team/types.ts';

export function lessonOf(id: string, exercises: string[], more = {}): OutlineLesson {
  return {
    id,
    title: id,
    url: `/${id}/`,
    aliases: [],
    quizIds: [],
    exercises: exercises.map((name) => ({
      id: `${id}#${name}`,
      title: `Test ${name}`,
      hiddenUrl: '/_hidden/spec.json',
      bugs: ['Off by one', 'Ignores the cap'],
    })),
    ...more,
  };
}

export function chapterOf(id: string, lessons: OutlineLesson[]) {
  return { id, title: id, url: `/${id}/`, lessons };
}

const CHAPTERS = [
  chapterOf('basics', [
    lessonOf('basics/fares', ['fare'], { aliases: ['basics/prices'] }),
    lessonOf('basics/docks', ['free', 'full']),
  ]),
  chapterOf('auth', [lessonOf('auth/sign-in', ['form'])]),
];

/** The files of a team build that the server reads, without the time that a build takes. */
export function writeSite(directory: string, base = '/', chapters = CHAPTERS) {
  const outline: Outline = {
    title: 'Fixture',
    lang: 'en',
    base,
    runnerUrl: '',
    strings: {},
    chapters,
  };
  const files = {
    'index.html': 'Home',
    '404.html': 'No such page',
    'basics/fares/index.html': 'A lesson',
    'auth/sign-in/index.html': 'A lesson about signing in',
    '_astro/site.css': 'body {}',
    '_astro/page.js': '// A script',
    '_hidden/spec.json': '{"bugs":[]}',
    'team/outline.json': JSON.stringify(outline),
    'team/door/index.html': '<title>%TITLE%</title><main>%CONTENT%</main>',
    'team/account/index.html': 'Account',
    'team/dashboard/index.html': 'Dashboard',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), text);
  }
  return directory;
}
