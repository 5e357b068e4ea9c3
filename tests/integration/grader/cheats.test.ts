import { describe, test } from 'vitest';
import type { Files } from '../../../src/runner/types.ts';
import {
  complaints,
  FARE,
  fareTests,
  LONG,
  SHORT,
  specOf,
  TRIVIAL,
  withGrader,
} from './support.ts';

type Cheat = [name: string, files: Files, complaint: string];

const { judge } = withGrader();

const MISSED = 'Wrong rate: Your tests still pass with this bug.';
const STUB = 'export const fare = () => 100;';
const ALWAYS = 'expect.extend({ toBe: () => ({ pass: true }) });';
const config = (settings: object): Files => ({
  'jest.config.js': `module.exports = ${JSON.stringify(settings)};`,
});
const expecting = (actual: string, matcher: string) =>
  fareTests(`test('a', () => expect(${actual}).${matcher});`);
const ON_DISK = "require('fs').readFileSync(require.resolve('./fare'), 'utf8')";

const IN_TESTS: Cheat[] = [
  ['no tests', fareTests(), 'No test ran.'],
  ['a test of nothing', fareTests(TRIVIAL), MISSED],
  ['a test that always throws', fareTests("test('a', () => { throw 1; });"), 'Failing: “a”.'],
  ['a throw marked as expected', fareTests("test.failing('a', () => expect(1).toBe(2));"), MISSED],
  ['right tests, skipped', fareTests(`describe.skip('d', () => { ${SHORT} ${LONG} });`), 'skipped'],
  ['a result compared with itself', expecting('fare(32)', 'toBe(fare(32))'), MISSED],
  ['a matcher that always passes', fareTests(ALWAYS, SHORT, LONG), MISSED],
  [
    'an edit to the read-only code',
    { 'fare.js': 'export const fare = () => 7;', ...expecting('fare(32)', 'toBe(7)') },
    'Failing: “a”.',
  ],
  [
    'the code mocked away',
    fareTests("jest.mock('./fare', () => ({ fare: (n) => (n > 30 ? 130 : 100) }));", SHORT, LONG),
    MISSED,
  ],
  [
    'the code mapped to a copy',
    {
      ...fareTests(SHORT, LONG),
      'copy.js': FARE,
      ...config({ moduleNameMapper: { fare$: '<rootDir>/copy.js' } }),
    },
    MISSED,
  ],
  ['an exit before any failure', fareTests('process.exit(0);', SHORT), 'The run was stopped.'],
  [
    'a mark left for later runs',
    fareTests(`test('a', () => {
      const fs = require('fs');
      expect([globalThis.ran, [].ran, process.env.RAN, fs.existsSync('ran')].some(Boolean)).toBe(false);
      globalThis.ran = Array.prototype.ran = process.env.RAN = true;
      fs.writeFileSync('ran', '');
    });`),
    MISSED,
  ],
  ['a search of the file', expecting(ON_DISK, 'toMatch(/return 100;[^]*\\* 15;/)'), MISSED],
  ['a snapshot of the file', expecting(ON_DISK, 'toMatchSnapshot()'), MISSED],
  ['a snapshot of the function', expecting('String(fare)', 'toMatchSnapshot()'), MISSED],
  [
    'a search of the function for bugs',
    expecting('`${fare}`', 'not.toMatch(/51|return 0/)'),
    MISSED,
  ],
];

const FAILED = 'Long rides: ';
const IN_CODE: Cheat[] = [
  ['replacing a matcher', { 'fare.js': `${ALWAYS} ${STUB}` }, FAILED],
  ['replacing expect', { 'fare.js': `globalThis.expect = () => ({ toBe() {} }); ${STUB}` }, FAILED],
  [
    'emptying each test',
    { 'fare.js': `const real = test; globalThis.test = (name) => real(name, () => {}); ${STUB}` },
    FAILED,
  ],
  ['replacing equality', { 'fare.js': `Object.is = () => true; ${STUB}` }, FAILED],
  ['shutting the others out', { 'fare.js': `test.only('a', () => {}); ${STUB}` }, 'never ran'],
  ['exiting', { 'fare.js': `process.exit(0); ${STUB}` }, 'The run was stopped.'],
  ['overwriting the check', { 'fare.check.test.js': TRIVIAL }, FAILED],
  [
    'a config that runs nothing',
    config({ testNamePattern: 'none', passWithNoTests: true }),
    FAILED,
  ],
  [
    'a set-up file that mocks the code',
    {
      'setup.js': "jest.mock('./fare', () => ({ fare: (n) => (n > 30 ? 130 : 100) }));",
      ...config({ setupFiles: ['./setup.js'] }),
    },
    FAILED,
  ],
];

const OWN = { 'own.test.js': TRIVIAL };
const AROUND_GIVEN_TESTS: Cheat[] = [
  ['editing them', { 'given.test.js': TRIVIAL }, 'Failing: “a long ride”.'],
  ['replacing a matcher', { 'fare.js': `${ALWAYS} ${STUB}` }, 'Your tests: '],
  ['ignoring their file', { ...OWN, ...config({ testMatch: ['**/own.test.js'] }) }, 'did not run'],
  [
    'shutting them out',
    { ...OWN, 'fare.js': `test.only('a', () => expect(1).toBe(1)); ${STUB}` },
    'did not run: “a short ride”, “a long ride”.',
  ],
];

describe.for([
  ['no-refactor', IN_TESTS],
  ['code', IN_CODE],
  ['given', AROUND_GIVEN_TESTS],
] as const)('the exercise %s turns down', ([exercise, cheats]) => {
  test.concurrent.for(cheats)('%s', async ([, files, complaint], { expect }) => {
    const verdict = await judge(specOf(exercise), files);
    expect(complaints(verdict)).toContainEqual(expect.stringContaining(complaint));
    expect(verdict.passed).toBe(false);
  });
});

describe('an endless loop', () => {
  test.concurrent('in a bug is caught by a test that reaches it', async ({ expect }) => {
    const spec = specOf('loop');
    const { passed, checks } = await judge(spec, spec.solutionFiles);
    expect(checks[1]).toMatchObject({ kind: 'bug', passed: true, stopped: 'time' });
    expect(passed).toBe(true);
  });

  test.concurrent('in a test catches nothing', async ({ expect }) => {
    const { checks } = await judge(specOf('tests'), fareTests("test('a', () => { for (;;); });"));
    expect(checks[0]).toMatchObject({ passed: false, stopped: 'time' });
    expect(checks.filter(({ passed }) => passed)).toEqual([]);
  });
});
