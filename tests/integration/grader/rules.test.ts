import { describe, expect, test } from 'vitest';
import { RULE_SCHEMAS } from '../../../src/course/activities/rule-schemas.ts';
import { RULES } from '../../../src/grader/rules/index.ts';
import type { GradingSpec } from '../../../src/grader/types.ts';
import { complaints, fareTests, LONG, SHORT, specOf, withGrader } from './support.ts';

interface Case {
  rule: string;
  options?: GradingSpec['rules'][number]['options'];
  environment?: 'jsdom';
  /** Test files that keep the rule. */
  held: string[];
  /** Test files that break it, each with what the learner is told. */
  broken: [source: string, message: string][];
}

const t = (body: string, name = 'a') => `test('${name}', async () => { ${body} });`;
const OK = 'expect(fare(1)).toBe(100);';
const sleep = (ms: number) => `await new Promise((wake) => setTimeout(wake, ${ms}));`;

const CASES: Case[] = [
  {
    rule: 'asserts',
    held: [
      t("require('node:assert').equal(fare(1), 100);"),
      t("const sinon = require('sinon'); sinon.assert.notCalled(sinon.spy());"),
      t("require('nock')('http://docks.test').done();"),
      t('await expect(Promise.resolve(fare(1))).resolves.toBe(100);'),
      `afterEach(() => { ${OK} }); ${t('')}`,
    ],
    broken: [
      [SHORT + t('expect(fare(1)); /* expect(1).toBe(1) */'), 'No assertion ran in “a”.'],
      [t("require('nock')('http://docks.test').isDone();"), 'No assertion ran in “a”.'],
      [t(`try { fare(1); } catch { ${OK} }`), 'No assertion ran in “a”.'],
    ],
  },
  {
    rule: 'no-skips',
    held: [`// test.skip('b')\n${t(OK)}`],
    broken: [
      [`${t(OK)} test.skip('b', () => {}); test.todo('c');`, 'Did not run: “b”, “c”.'],
      [`${t(OK)} test.only('b', () => { ${OK} });`, 'Did not run: “a”.'],
    ],
  },
  {
    rule: 'independent',
    held: [`let n; beforeEach(() => { n = 0; }); ${t('expect(++n).toBe(1);').repeat(2)}`],
    broken: [
      [`let n = 0; ${t('n++;')} ${t('expect(n).toBe(1);', 'b')}`, 'Failed when run alone: “b”.'],
      [`let n = 0; ${t('expect(n).toBe(0);')} ${t('n++;', 'b')}`, 'In reverse order'],
    ],
  },
  {
    rule: 'no-real-waiting',
    held: [
      t(sleep(5)),
      t('clearTimeout(setTimeout(fare, 5000));'),
      t('jest.useFakeTimers(); setTimeout(fare, 5000); jest.runAllTimers();'),
    ],
    broken: [
      [t(sleep(50)), '“a” waited for a real timer of 50 ms (`fare.test.js`, line 2).'],
      [t("await require('node:timers/promises').setTimeout(60);"), 'a real timer of 60 ms'],
    ],
  },
  {
    rule: 'no-leaks',
    environment: 'jsdom',
    held: [
      `afterEach(() => jest.restoreAllMocks()); ${t("jest.spyOn(console, 'warn');")}`,
      t("addEventListener('resize', fare); removeEventListener('resize', fare);"),
      `import user from '@testing-library/user-event'; ${t('user.setup(); window.mine = 1;')}`,
    ],
    broken: [
      [t('setInterval(fare, 30000);'), 'Stop it before the test ends'],
      [t("window.addEventListener('resize', fare);"), 'Remove it before the test ends'],
      [t("jest.spyOn(console, 'warn');"), 'Restore it in an `afterEach`'],
    ],
  },
  {
    rule: 'no-leaks',
    options: { globals: true },
    held: [t('globalThis.mine = 1; delete globalThis.mine;')],
    broken: [[t('globalThis.mine = 1;'), 'Delete it, or put the original back']],
  },
  {
    rule: 'coverage',
    options: { branches: 100 },
    held: [SHORT + LONG],
    broken: [
      [SHORT, 'Your tests cover 50% of branches, and need 100%.'],
      [`jest.mock('./fare', () => ({})); ${t('')}`, 'No coverage was measured for `fare.js`.'],
    ],
  },
  {
    rule: 'uses',
    options: { api: 'test.each, it.each', hint: 'Make a table.' },
    held: ["it.each([1, 2])('%i minutes', (n) => expect(fare(n)).toBe(100));"],
    broken: [[`// test.each\n${t('if (!fare) test.each([1]);')}`, '`test.each` or `it.each`']],
  },
  {
    rule: 'uses',
    options: { api: 'toBeCloseTo', times: 2 },
    held: [t('expect(1).toBeCloseTo(1); expect(1).not.toBeCloseTo(2);')],
    broken: [[t('expect(1).toBeCloseTo(1);'), 'at least 2 times. Counted in the run: 1.']],
  },
  {
    rule: 'avoids',
    options: { api: 'jest.fn' },
    held: [t("jest.spyOn(Math, 'abs'); /* jest.fn() */")],
    broken: [[t("jest['f' + 'n']();"), 'without `jest.fn` (`fare.test.js`, line 2). It was used']],
  },
  {
    rule: 'avoids',
    options: { api: './fare.js#fare' },
    held: [`jest.mock('./fare'); ${t('fare(1);')}`],
    broken: [[t('fare(1);'), 'without the real `fare`']],
  },
  {
    rule: 'test-count',
    options: { min: 2, max: 2 },
    held: ["test.each([1, 2])('%i', () => {});"],
    broken: [
      [`${SHORT} test.todo('b');`, 'Write at least 2 tests: you have 1.'],
      [SHORT.repeat(3), 'Use at most 2 tests: you have 3.'],
    ],
  },
  {
    rule: 'no-console',
    options: { matching: 'LOW' },
    held: [
      t("console.log('full'); jest.spyOn(console, 'warn').mockReturnValue(); console.warn('low');"),
    ],
    broken: [[t("console.warn('Station is low');"), '“a” printed “Station is low”.']],
  },
  {
    rule: 'distinct-failures',
    held: [SHORT + LONG],
    broken: [
      [t(`${OK} expect(fare(32)).toBe(130);`), 'One bug fails every test that you have'],
      [t(`${OK} expect(fare(32)).toBe(130);`) + t('', 'b'), 'exactly the same tests: “a”.'],
    ],
  },
  {
    rule: 'no-retries',
    held: [SHORT],
    broken: [
      [`jest.retryTimes(2); ${SHORT}`, 'Remove `jest.retryTimes` (`fare.test.js`, line 2).'],
    ],
  },
  {
    rule: 'any-date',
    held: [t('jest.useFakeTimers({ now: 0 }); expect(Date.now()).toBe(0);')],
    broken: [[t('expect(new Date().getFullYear()).toBeGreaterThan(2020);'), 'Run at 2001-07-15']],
  },
  {
    rule: 'environment',
    options: { is: 'jsdom' },
    environment: 'jsdom',
    held: [SHORT],
    broken: [],
  },
  {
    rule: 'environment',
    options: { is: 'jsdom' },
    held: [],
    broken: [[SHORT, '`fare.test.js` runs in the node environment.']],
  },
  {
    rule: 'hook',
    options: { type: 'beforeEach', nested: true },
    held: [`describe('d', () => { beforeEach(() => {}); ${SHORT} });`],
    broken: [[`beforeEach(() => {}); describe('d', () => { ${SHORT} });`, 'No `describe` block']],
  },
  {
    rule: 'snapshots',
    held: [t('expect(fare(1)).toMatchInlineSnapshot(`100`);')],
    broken: [
      [SHORT, 'No test compares a snapshot.'],
      [t('expect(fare(1)).toMatchSnapshot();'), 'is not stored yet'],
    ],
  },
];

const { judge } = withGrader();

test('the rules that authors may write are those that the grader has, and all are tried here', () => {
  const names = Object.keys(RULES).sort();
  expect(Object.keys(RULE_SCHEMAS).sort()).toEqual(names);
  expect([...new Set(CASES.map(({ rule }) => rule))].sort()).toEqual(names);
});

describe.for(CASES)('$rule $options', ({ rule, options = {}, environment, held, broken }) => {
  const base = specOf('no-refactor');
  const spec: GradingSpec = {
    ...base,
    environment: environment ?? 'node',
    bugs: rule === 'distinct-failures' ? base.bugs : [],
    rules: [{ name: rule, options }],
  };

  test.concurrent.for(held)('holds for %s', async (source, { expect }) => {
    const verdict = await judge(spec, fareTests(source));
    expect(complaints(verdict)).toEqual([]);
    expect(verdict.passed).toBe(true);
  });

  test.concurrent.for(broken)('is broken by %s', async ([source, message], { expect }) => {
    const verdict = await judge(spec, fareTests(source));
    expect(complaints(verdict)).toEqual([expect.stringContaining(message)]);
    expect(verdict.checks.at(-1)).toMatchObject({ kind: 'rule', name: rule, passed: false });
    expect(verdict.checks.at(-1)?.message).toContain(options.hint ?? '');
  });
});
