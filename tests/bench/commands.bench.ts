// What an author waits for, counted in runs of `jest`.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { BUNDLED_COURSE } from '../../src/course/read-course.ts';
import { BIN, build } from '../browser/support/build.ts';
import { median, printTable, ratio, timed } from './speed/figures.ts';
import { timeJest } from './speed/peers.ts';
import { loadSubjects, SCRATCH } from './speed/subjects.ts';

function tenfoldCourse() {
  const course = path.join(SCRATCH, 'tenfold');
  rmSync(course, { recursive: true, force: true });
  cpSync(BUNDLED_COURSE, course, { recursive: true });
  for (const chapter of readdirSync(BUNDLED_COURSE).filter((name) => /^\d/.test(name))) {
    for (let copy = 1; copy < 10; copy++) {
      const name = `${copy}${chapter}-${copy}`;
      cpSync(path.join(BUNDLED_COURSE, chapter), path.join(course, name), { recursive: true });
    }
  }
  return course;
}

const check = (...ids: string[]) =>
  timed(() =>
    promisify(execFile)(process.execPath, [BIN, 'check', '--course', BUNDLED_COURSE, ...ids]),
  );
const timeBuild = (course: string) => timed(() => build(course, path.join(SCRATCH, 'out'), '/'));

const medians = [];
for (const subject of await loadSubjects()) medians.push(median(await timeJest(subject)));
const jest = median(medians);
const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;
const row = (name: string, ms: number) => [name, `${seconds(ms)}, ${ratio(ms, jest)} \`jest\``];

// The first command after an install also bundles the runner.
await check('first-tests/first-test');
const whole = await timeBuild(BUNDLED_COURSE);
const tenfold = await timeBuild(tenfoldCourse());
printTable(
  ['Measure', 'Result'],
  [
    ['One `jest` run, the median of the five exercises', seconds(jest)],
    row('Build', whole),
    row('`check` of one lesson', await check('timers/advancing-time')),
    row('`check` of all', await check()),
    [
      'Build of a course ten times the size',
      `${seconds(tenfold)}, ${ratio(tenfold, whole)} the build`,
    ],
  ],
);
