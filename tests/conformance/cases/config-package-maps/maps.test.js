import { rate } from '#rates';

test('a private name is the file that it maps to', () => {
  expect(rate).toBe(require('./src/rates').rate);
});

test('a pattern', () => {
  expect(require('#lib/page')).toBe('page');
});

test('the default condition', () => {
  expect(require('#place')).toBe('server');
});

test('a private name for a package', () => {
  expect(require('#sinon')).toBe(require('sinon'));
});

test('the package by its own name', () => {
  expect(require('depot').rate).toBe(rate);
  expect(require('depot/lib/server')).toBe('server');
});

test.each(['#missing', 'depot/lib/page', 'depots'])('%s is not found', (name) => {
  expect(() => require(name)).toThrow(`Cannot find module '${name}'`);
});

test('a private name that is not in the map', () => {
  expect(() => require('#other')).toThrow('Package import specifier "#other" is not defined');
});

test("Jest finds a file of the project's packages by name, exported or not", () => {
  expect(require('depot/src/rates').rate).toBe(rate);
  expect(require('inner/load')).toBe(require('./inner/load'));
});

test('only the nearest package.json counts', () => {
  expect(require('./inner/load')).toThrow("Cannot find module '#rates'");
});
