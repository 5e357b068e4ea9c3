import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Finding } from '../../../src/cli/check/finding.ts';
import { folderOf } from '../../unit/course/support.ts';
import { redgreen } from '../authoring/support.ts';
import { FIXTURES } from './support.ts';

async function strict(course: string, ...ids: string[]) {
  const { status, stdout } = await redgreen(course, 'check', '--strict', '--json', ...ids);
  const errors = (JSON.parse(stdout).problems as Finding[]).filter((p) => p.severity === 'error');
  return { status, errors };
}

function copyOfCourse() {
  const course = folderOf();
  cpSync(path.join(FIXTURES, 'strict-course'), course, { recursive: true });
  return course;
}

const exerciseOf = ({ cause }: Finding) => /"(.+?)"/.exec(cause)![1]!;

const GAPS = [
  ['wrong-value', 'loosened to `toHaveBeenCalled()`', '+  tell(bike + 1);'],
  ['half', 'without the row `503`', 'response.status >= 400 && response.status < 500'],
  ['half', 'without the row `404`', 'response.status >= 500'],
  ['boundary', "without the test `'two is low'`", '+  return bikes < 2;'],
  ['second-update', 'without `expect(board.bikes).toBe(5)`', '+  board.bikes ||= bikes;'],
  ['last-item', 'without `expect(bikes[1].locked).toBe(true)`', '[...bikes].slice(0, 1)'],
  ['missing-await', "without the test `'waits'`", '+  save();'],
  ['bare-throw', 'loosened to `toThrow()`', '+  throw new Error();'],
  ['truthy', 'loosened to `toBeTruthy()`', '() => 151;'],
  ['truthy', 'loosened to `toEqual(expect.any(Number))`', '() => 151;'],
  ['same-habit', 'with any value for `price`', 'price: price + 1'],
];

test('finds each kind of gap, and its ready bugs close them', async () => {
  const course = copyOfCourse();
  const { status, errors } = await strict(course, 'stations/gaps');
  expect(status).toBe(1);
  for (const [name, weakening, change] of GAPS) {
    const found = errors.find(
      (each) =>
        exerciseOf(each) === name && each.weakened!.some((text) => text.includes(weakening!)),
    );
    expect.soft(found?.bug, `${name}, ${weakening}`).toContain(change);
  }

  const lesson = path.join(course, '01-stations/01-gaps.mdx');
  let text = readFileSync(lesson, 'utf8');
  for (const finding of errors) {
    const at = text.indexOf('<Solution>', text.indexOf(`id="${exerciseOf(finding)}"`));
    text = `${text.slice(0, at)}${finding.bug}\n\n${text.slice(at)}`;
  }
  writeFileSync(lesson, text);
  expect(await strict(course, 'stations/gaps')).toEqual({ status: 0, errors: [] });
});

test('a change that is marked free is no finding', async () => {
  const course = copyOfCourse();
  expect(await strict(course, 'stations/free')).toEqual({ status: 0, errors: [] });

  const lesson = path.join(course, '01-stations/02-free.mdx');
  writeFileSync(lesson, readFileSync(lesson, 'utf8').replace(/<Free[^]*<\/Free>/, ''));
  const { status, errors } = await strict(course, 'stations/free');
  expect(errors.map(({ bug }) => bug)).toEqual([expect.stringContaining("new Error('other')")]);
  expect(status).toBe(1);
});
