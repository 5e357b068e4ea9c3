import { expect, test } from 'vitest';
import { block, exercise, readExercises, tag } from './support.ts';

const BUG = tag('Bug name="B"', block('js file=code.js', 'broken'));

async function testsAmong(...parts: string[]) {
  const [read] = await readExercises(exercise(...parts));
  const tests = read!.files.filter(({ role }) => role === 'test').map(({ path }) => path);
  return tests.filter((path) => path !== 'a.test.js');
}

test('test files, mocks and snapshots are tests by their names', async () => {
  const tests = [
    'x.spec.tsx',
    'test.js',
    'src/__tests__/x.js',
    '__mocks__/fs.js',
    '__snapshots__/a.snap',
  ];
  const files = [...tests, 'latest.js', 'contest/x.js'].map((path) => block(`js file=${path}`));
  expect(await testsAmong(...files)).toEqual(tests);
});

test('an editable config and the setup files that it names are tests', async () => {
  const config = "module.exports = { setupFilesAfterEnv: ['<rootDir>/setup', './more.js'] };";
  const files = [block('js file=setup.js'), block('js file=more.js'), block('js file=code.js')];
  expect(await testsAmong(block('js file=jest.config.js', config), ...files)).toEqual([
    'jest.config.js',
    'setup.js',
    'more.js',
  ]);
  expect(await testsAmong(block('js file=jest.config.js readonly', config), ...files)).toEqual([
    'setup.js',
    'more.js',
  ]);
});

test('an editable file that no bug changes and no code imports is a helper', async () => {
  const tests = await testsAmong(
    block('js file=code.js', "import './direct';\n// import './builder';"),
    block('js file=direct.js', "const load = () => require('./lib');"),
    block('js file=lib/index.js'),
    block('js file=given.js readonly'),
    block('js file=builder.js', "import './code';\nimport './names.js';"),
    block('js file=names.js'),
    BUG,
  );
  expect(tests).toEqual(['builder.js', 'names.js']);
});

test('with only checks, an editable file is code unless it is flagged', async () => {
  expect(await testsAmong(block('js file=code.js'), block('js file=h.js helper'))).toEqual([
    'h.js',
  ]);
});

test('files that only the solution has are told apart too', async () => {
  const [read] = await readExercises(
    tag(
      'Exercise id="e" title="E"',
      block('js file=code.js'),
      BUG,
      tag(
        'Solution',
        block('js file=code.js', "import './part';"),
        block('js file=part.js'),
        block('js file=helper.js'),
      ),
    ),
  );
  expect(Object.keys(read!.solution.code)).toEqual(['code.js', 'part.js']);
});
