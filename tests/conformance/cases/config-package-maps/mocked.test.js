/** @jest-environment jsdom */
import { rate } from './src/rates';

jest.mock('#rates');

test('a mock by the private name replaces the file', () => {
  expect(jest.isMockFunction(rate)).toBe(true);
});

test('the browser condition', () => {
  expect(require('#place')).toBe('page');
});
