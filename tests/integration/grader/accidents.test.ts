import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadExercise } from '../../../src/cli/load-course.ts';
import { grade } from '../../../src/grader/grade.ts';
import { toGradingSpec } from '../../../src/grader/spec.ts';
import { complaints, fareTests, FIXTURES, LONG, SHORT, specOf, withGrader } from './support.ts';

const { run, judge } = withGrader();
const load = async (course: string, id: string) =>
  toGradingSpec((await loadExercise(id, { course: path.join(FIXTURES, course) })).exercise);
const LATER = 'const later = (value) => new Promise((resolve) => setTimeout(resolve, 5, value));';

describe('an assertion that nothing waits for', () => {
  test.each([
    [
      'with a wrong value, settling late',
      "test('t', () => { expect(later(fare(30))).resolves.toBe(1); });",
    ],
    [
      'with a wrong value, settling at once',
      "test('t', () => { expect(Promise.resolve(fare(30))).resolves.toBe(1); });",
    ],
    [
      'with the right value',
      "test('t', async () => { expect(later(fare(30))).resolves.toBe(100); });",
    ],
    ['on a rejection', "test('t', () => { expect(later(1)).rejects.not.toBe(1); });"],
    [
      'in a callback',
      "test('t', () => { [30].forEach(async (n) => await expect(later(n)).resolves.toBe(1)); });",
    ],
    ["of Node's", "test('t', () => { require('node:assert').rejects(later(1)); });"],
  ])('%s catches nothing, and is told to await', async (_, line) => {
    const verdict = await judge(specOf('tests'), fareTests(LATER, SHORT, LONG, line));
    expect(complaints(verdict)).toEqual([
      expect.stringMatching(
        /“t” does not wait for an assertion \(`fare.test.js`, line 5\).*`await`/,
      ),
    ]);
    expect(verdict.checks.filter(({ kind, passed }) => kind === 'bug' && passed)).toEqual([]);
  });

  test.each([
    ['awaited', "test('t', async () => { await expect(later(1)).resolves.toBe(1); });"],
    ['returned', "test('t', () => expect(later(1)).resolves.toBe(1));"],
    [
      'awaited later',
      "test('t', async () => { const a = expect(later(1)).resolves.toBe(1); await later(); await a; });",
    ],
    [
      'gathered',
      "test('t', () => Promise.all([1, 2].map((n) => expect(later(n)).resolves.toBe(n))));",
    ],
    ['chained to done', "test('t', (done) => { expect(later(1)).resolves.toBe(1).then(done); });"],
  ])('is not one that is %s', async (_, line) => {
    expect(complaints(await judge(specOf('tests'), fareTests(LATER, SHORT, LONG, line)))).toEqual(
      [],
    );
  });

  test('is not blamed for a test that fails before its await', async () => {
    const line =
      "test('t', async () => { const a = expect(later(1)).resolves.toBe(1);\nnull.x; await a; });";
    const verdict = await judge(specOf('tests'), fareTests(LATER, line));
    expect(complaints(verdict)).toEqual([expect.stringContaining('Failing: “t”')]);
  });
});

describe('a query that throws', async () => {
  const spec = await load('promises-course', 'stations/board');
  const complaintsAbout = async (extra: string) => {
    const text = `${spec.solutionFiles['docks.test.js']}
      const { render } = require('@testing-library/react');
      const dom = require('@testing-library/dom');
      describe('more', () => { beforeEach(() => { document.body.innerHTML = '<p>Hi</p>'; }); ${extra} });`;
    return complaints(await judge(spec, { 'docks.test.js': text }));
  };

  test('is an assertion, however it is reached', async () => {
    const tests = [
      "screen.getAllByText('Hi')",
      "await screen.findAllByText('Hi')",
      "dom.getByText(document.body, 'Hi')",
      "dom.within(document.body).getByText('Hi')",
      "render(null).getByText('Hi')",
    ].map((line) => `test('t', async () => { ${line}; });`);
    expect(await complaintsAbout(tests.join('\n'))).toEqual([]);
  });

  test.each([
    [
      'unless it cannot throw',
      "test('t', () => { screen.queryByText('Hi'); });",
      'No assertion ran',
    ],
    [
      'unless it is in a hook',
      "beforeEach(() => { screen.getByText('Hi'); }); test('t', () => {});",
      'No assertion ran',
    ],
    ['that must be awaited', "test('t', () => { screen.findByText('Hi'); });", 'does not wait for'],
  ])('is one %s', async (_, line, complaint) => {
    expect(await complaintsAbout(line)).toEqual([expect.stringContaining(complaint)]);
  });
});

describe('a green stage', async () => {
  const spec = await load('site-course', 'workbench/stages#green');

  test.each([
    ['deleted', ''],
    ['replaced by one that says nothing', "test('t', () => expect(1).toBe(1));"],
  ])('does not pass with its tests %s', async (_, text) => {
    const answer = { ...spec.solutionFiles, 'label.test.js': text };
    expect(complaints(await judge(spec, answer))).toEqual([
      expect.stringContaining('no longer catch what they did'),
    ]);
    expect((await grade(spec, answer, run, { lenient: true })).passed).toBe(true);
  });

  test('passes with them kept', async () => {
    expect(complaints(await judge(spec, spec.solutionFiles))).toEqual([]);
  });
});

test('on a steady clock, time passes for code that spins, and hurrying keeps the order of timers', async () => {
  const files = {
    'a.test.js': `test('spins', async () => {
      const order = [];
      setTimeout(() => order.push('late'), 100);
      for (const end = Date.now() + 150; Date.now() < end; );
      await new Promise((resolve) => setTimeout(resolve, 20));
      expect(order).toEqual(['late']);
    });
    test('times out', () => new Promise(() => {}), 200);`,
  };
  for (const clock of [undefined, 'steady', 'hurried'] as const) {
    const result = await run({ files, clock });
    expect(result.files[0]!.tests.map(({ status }) => status)).toEqual(['passed', 'failed']);
  }
});
