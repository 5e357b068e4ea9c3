jest.enableAutomock();
jest.deepUnmock('./uses-thing');
import { load } from './thing';
import { viaThing } from './uses-thing';

test('enableAutomock is hoisted', () => expect(load()).toBeUndefined());
test('deepUnmock reaches what a module imports', () => expect(viaThing()).resolves.toBe('real'));
test('disableAutomock', () => {
  jest.disableAutomock().resetModules();
  expect(require('./thing').list).toEqual([1, 2]);
});
test('ES module mocks need a flag', () => {
  jest.unstable_mockModule('./thing', () => ({ list: 'mocked' }));
  expect(require('./thing').list).toEqual([1, 2]);
});
