import { readFileSync } from 'node:fs';
import path from 'node:path';
import { EMPTY_RECORD } from '../../../src/progress/record.ts';
import type { Files, ProgressRecord } from '../../../src/progress/types.ts';
import { cookieName } from '../../../src/team/cookie-name.ts';
import { addPerson } from '../../../src/team/data/people.ts';
import { startSession } from '../../../src/team/data/sessions.ts';
import { saveWork } from '../../../src/team/data/save-work.ts';
import { openDatabase, type DatabaseLocation } from '../../../src/team/db/open.ts';
import { exercisesOf } from '../../../src/team/outline.ts';
import { loadSite } from '../../../src/team/server/site.ts';
import type { HiddenMaterial } from '../../../src/workbench/types.ts';

const STARTED = Date.now();

export interface Exercise {
  id: string;
  bugs: string[];
  /** The model solution. */
  files: Files;
}

export interface Learner {
  cookie: string;
  /** The one that they are working on. */
  exercise: Exercise;
}

/** An exercise after some edits and some presses of Check. */
export function workOn(
  { bugs, files }: Exercise,
  edits: number,
  attempts: number,
  passed = false,
): ProgressRecord {
  const edited = Object.entries(files).map(([name, text]) => [name, `${text}// ${edits}\n`]);
  const [starter, at] = ['starter', Date.now()];
  const missed = bugs.filter((_, index) => index % attempts === 1);
  const checks = bugs.map((name) => ({
    kind: 'bug',
    name,
    passed: passed || !missed.includes(name),
  }));
  const last = { files, starter, at: STARTED + attempts, passed, checks };
  return {
    ...EMPTY_RECORD,
    drafts: [{ files: Object.fromEntries(edited), starter, at, seen: { laptop: edits } }],
    attempts: { laptop: attempts },
    missedBugs: missed,
    last,
    ...(passed && { passedAt: at, passing: last }),
  };
}

/** Fills a database with learners who are spread evenly from the first exercise to the last. */
export async function seed(location: DatabaseLocation, site: string, count: number) {
  const { outline } = await loadSite(site);
  const exercises = exercisesOf(outline).map(({ exercise: { id, bugs, hiddenUrl } }): Exercise => {
    const { spec }: HiddenMaterial = JSON.parse(readFileSync(path.join(site, hiddenUrl), 'utf8'));
    return { id, bugs, files: spec.solutionFiles };
  });
  const db = await openDatabase(location);
  const learners: Learner[] = [];
  let records = 0;
  try {
    for (let number = 0; number < count; number++) {
      const person = await addPerson(db, { name: `Learner ${number + 1}`, role: 'learner' });
      const done = exercises.slice(0, Math.floor((number * exercises.length) / count));
      const work = done.map(
        (each, index) => [each.id, workOn(each, 1, 1 + ((number + index) % 4), true)] as const,
      );
      await saveWork(db, [{ personId: person.id, sent: new Map(work) }]);
      records += work.length;
      const cookie = `${cookieName('session', '/')}=${await startSession(db, person)}`;
      learners.push({
        cookie: `${cookie}; ${cookieName('space', '/')}=${person.id}`,
        exercise: exercises[done.length]!,
      });
    }
  } finally {
    await db.destroy();
  }
  return { learners, records, exercises: exercises.length };
}
