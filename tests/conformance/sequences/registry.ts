import * as fc from 'fast-check';
import { code, type Program } from './program.ts';

// The registry remembers its mocks to the end of a file, so each program has modules of its own:
// `#` stands for the program's number.
const moduleOf = (name: string, imports?: string) => `
  const count = (globalThis.loads.${name} = (globalThis.loads.${name} ?? 0) + 1);
  exports.from = '${name} ' + count;
  exports.call = () => 'real ${name}';
  ${imports ? `exports.inner = require('${imports}');` : ''}`;

const FILES = {
  'top#.js': moduleOf('top', './middle#'),
  'middle#.js': moduleOf('middle', './leaf#'),
  'leaf#.js': moduleOf('leaf'),
  '__mocks__/middle#.js': moduleOf('manual'),
};

const name = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom("'./top#'", "'./middle#'", "'./leaf#'") },
  fc.constantFrom("'./leaf#.js'", "'./missing#'"),
);
const factory = fc.oneof(
  code`() => ({ from: 'factory ${fc.nat(9)} ' + ++made, call: jest.fn(() => 'mocked') })`,
  code`() => ({ ...jest.requireActual(${name}), from: 'partial ' + ++made })`,
);

const reading = fc.oneof(
  { weight: 4, arbitrary: code`show(require(${name}))` },
  code`show(jest.${fc.constantFrom('requireActual', 'requireMock', 'createMockFromModule')}(${name}))`,
  code`show(await import(${name}))`,
  name.map((each) => `require(${each}) === require(${each})`),
);

// `api` is `jest` by another name, which keeps Babel from hoisting these calls out of order.
const changing = fc.oneof(
  code`void api.${fc.constantFrom('mock', 'doMock', 'unmock', 'dontMock', 'deepUnmock')}(${name})`,
  code`void api.${fc.constantFrom('mock', 'doMock')}(${name}, ${factory})`,
  code`void api.doMock(${name}, ${factory}, { virtual: true })`,
  code`void api.setMock(${name}, { from: 'set' })`,
  code`void api.spyOn(require(${name}), 'call').mockReturnValue('spied')`,
  code`void api.${fc.constantFrom('resetModules', 'resetAllMocks', 'restoreAllMocks')}()`,
  code`void api.${fc.constantFrom('enableAutomock', 'disableAutomock')}()`,
);

const inner = fc.oneof(reading, changing).filter((step) => !step.includes('await'));
const isolating = fc.oneof(
  code`void api.isolateModules(() => { ${inner}; trace.push('  ' + (${inner})); })`,
  code`await api.isolateModulesAsync(async () => { ${inner}; trace.push('  ' + (${reading})); })`,
);

export const registryProgram: fc.Arbitrary<Program> = fc
  .array(
    fc.oneof({ weight: 4, arbitrary: reading }, { weight: 4, arbitrary: changing }, isolating),
    {
      minLength: 8,
      maxLength: 25,
    },
  )
  .map((steps) => ({
    files: FILES,
    before: `
      globalThis.loads = {};
      let made = 0;
      const api = jest;
      const show = ({ from, call, inner }) =>
        [from, jest.isMockFunction(call), call?.(), inner && '(' + show(inner) + ')'].join(' ');`,
    steps: [...steps, 'JSON.stringify(loads)'],
    after: 'api.disableAutomock(); api.restoreAllMocks();',
  }));
