// The part of Jest that is evaluated afresh inside each test file's sandbox.
import * as jestExpect from '@jest/expect';
import * as expect from 'expect';
import * as diff from 'jest-diff';
import * as matcherUtils from 'jest-matcher-utils';

export { initialize, runAndTransformResultsToJestFormat } from 'jest-circus/adapter-init';

/** What a test gets when it imports one of these. */
export const packages = {
  '@jest/expect': jestExpect,
  expect,
  'jest-diff': diff,
  'jest-matcher-utils': matcherUtils,
};
