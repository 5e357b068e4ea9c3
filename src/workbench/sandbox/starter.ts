import type { Files } from '../../runner/types.ts';

export const STARTER: Files = {
  'fare.test.js': `import { fare } from './fare';

test('the first half hour is free', () => {
  expect(fare(30)).toBe(0);
});

test('each minute after that costs 10', () => {
  expect(fare(45)).toBe(150);
});
`,
  'fare.js': `export function fare(minutes) {
  if (minutes <= 30) return 0;
  return (minutes - 30) * 10;
}
`,
  'jest.config.js': `module.exports = {
  // 'jsdom' gives the tests a document.
  testEnvironment: 'node',
};
`,
};
