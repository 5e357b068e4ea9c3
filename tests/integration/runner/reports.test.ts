import { describe, expect, test } from 'vitest';
import { outcomes, PASSING, testsOf, useRunner } from './support.ts';

const run = useRunner();
const config = (options: object) => ({ 'jest.config.json': JSON.stringify(options) });

test('failures and output point at the lines as written', async () => {
  const { files } = await run({
    'fare.ts':
      'type Pence = number;\n\nexport const fare = (): Pence => {\n  console.warn("%i left", 2);\n  throw new Error("no");\n};',
    'my fare.test.ts': "import { fare } from './fare';\n\ntest('a', () => {\n  fare();\n});",
  });
  const [{ tests, console } = files[0]!] = files;
  expect(tests[0]).toMatchObject({
    location: { file: 'my fare.test.ts', line: 3 },
    failures: [
      {
        message: 'no',
        frames: [
          { file: 'fare.ts', line: 5, column: 9 },
          { file: 'my fare.test.ts', line: 4 },
        ],
      },
    ],
  });
  expect(console).toMatchObject([
    { type: 'warn', message: '2 left', test: 0, location: { line: 4 } },
  ]);
});

test('a syntax error has its place', async () => {
  const { files } = await run('\nconst = 1;');
  expect(files[0]!.error).toMatchObject({
    message: expect.stringContaining('Unexpected token (2:6)'),
    frames: [{ file: 'a.test.js', line: 2, column: 7 }],
  });
});

describe('snapshots', () => {
  const source =
    "test('a', () => {\n  expect({ b: [1] }).toMatchSnapshot();\n  expect('é').toMatchInlineSnapshot();\n});\n";

  test('are written, then matched, then updated', async () => {
    const { written } = await run(source);
    expect(written['a.test.js']).toContain('toMatchInlineSnapshot(`"é"`)');
    expect(written['__snapshots__/a.test.js.snap']).toContain(
      'exports[`a 1`] = `\n{\n  "b": [\n    1,',
    );

    const files = written as Record<string, string>;
    expect(await run(files)).toMatchObject({
      success: true,
      files: [{ snapshots: { matched: 2 } }],
    });
    const changed = { ...files, 'a.test.js': files['a.test.js']!.replace("'é'", "'e'") };
    expect((await run(changed)).success).toBe(false);
    expect((await run(changed, { updateSnapshots: 'all' })).written['a.test.js']).toContain(
      '`"e"`',
    );
  });

  test('are not written when none may be', async () => {
    const { written, success } = await run(source, { updateSnapshots: 'none' });
    expect([written, success]).toEqual([{}, false]);
  });
});

test('an option or preset that cannot be honoured is named', async () => {
  const { warnings, success } = await run({
    'a.test.js': PASSING,
    ...config({ projects: [], clearMock: true, verbose: true }),
    '.babelrc': '{ "presets": ["@babel/preset-env", "@babel/preset-flow"] }',
  });
  expect(success).toBe(true);
  expect(warnings.map((text) => /"(.*?)"/.exec(text)?.[1])).toEqual([
    'projects',
    'clearMock',
    '@babel/preset-flow',
  ]);
});

test.for([
  ['"setupFiles" must be of type array', config({ setupFiles: 'a.js' })],
  [
    'Module ./gone.js in the setupFilesAfterEnv option was not found',
    config({ setupFilesAfterEnv: ['./gone.js'] }),
  ],
  ['Test environment browser cannot be found', config({ testEnvironment: 'browser' })],
  ['No tests found', config({ testMatch: ['**/*.spec.js'] })],
  ['could not load jest.config.js', { 'jest.config.js': 'module.exports = {' }],
  ['Multiple configs found', { ...config({}), 'package.json': '{ "jest": {} }' }],
  [
    'running globalSetup',
    { ...config({ globalSetup: './up.js' }), 'up.js': 'export default () => x;' },
  ],
] as const)('Jest would not start: %s', async ([words, files]) => {
  const { stopped } = await run({ 'a.test.js': PASSING, ...files });
  expect(stopped).toEqual({ reason: 'config', message: expect.stringContaining(words) });
});

test('a built-in that a browser cannot have is named when it is used', async () => {
  const result = await run("test('a', () => require('child_process').execSync('ls'));");
  expect(outcomes(result)).toEqual([expect.stringContaining('child_process.execSync')]);
});

describe('a request can', () => {
  const source = `const order = [];
    test('a', () => { order.push('a'); expect(order).toEqual(['a']); });
    describe('d', () => { test('b', () => expect(order.push('b')).toBe(9)); test('c', () => {}); });`;
  const statuses = async (options: object) =>
    testsOf(await run(source, options)).map(({ status }) => status);

  test('run one test', async () =>
    expect(await statuses({ only: { file: 'a.test.js', index: 2 } })).toEqual([
      'pending',
      'pending',
      'passed',
    ]));
  test('run in reverse', async () =>
    expect(await statuses({ reverse: true })).toEqual(['failed', 'failed', 'passed']));
  test('stop at the first failure', async () =>
    expect(await statuses({ bail: true })).toEqual(['passed', 'failed', 'pending']));
  test('move today', async () => {
    const dated = `test('a', () => {
      expect([new Date().getUTCFullYear(), new Date(0).getTime()]).toEqual([2044, 0]);
      jest.useFakeTimers();
      expect(new Date().getUTCFullYear()).toBe(2044);
    });`;
    expect(outcomes(await run(dated, { today: Date.UTC(2044, 5) }))).toEqual(['passed']);
    expect((await run(dated)).success).toBe(false);
  });
});
