import { flag, numeric, oneOf, required, text, type Fields } from '../fields.ts';

const count = numeric('a whole number', (value) => Number.isInteger(value) && value >= 0);
const percentage = numeric('a number from 0 to 100', (value) => value >= 0 && value <= 100);
const api = required(text, 'jest.useFakeTimers');

export interface RuleSchema {
  /** Besides `name`, `hint` and `off`, which every rule takes. */
  options?: Fields;
  /** The rule means nothing without at least one of its options. */
  needsAnOption?: boolean;
  onByDefault?: boolean;
}

/** What authors may write. The grader has one file for each of these. */
export const RULE_SCHEMAS: Record<string, RuleSchema> = {
  asserts: { onByDefault: true },
  'no-skips': { onByDefault: true },
  independent: {},
  'no-real-waiting': {},
  'no-leaks': { options: { globals: flag } },
  coverage: {
    options: {
      statements: percentage,
      branches: percentage,
      functions: percentage,
      lines: percentage,
    },
    needsAnOption: true,
  },
  uses: { options: { api, times: count } },
  avoids: { options: { api } },
  'test-count': { options: { min: count, max: count }, needsAnOption: true },
  'no-console': { options: { matching: text } },
  'distinct-failures': {},
  'no-retries': {},
  'any-date': {},
  environment: { options: { is: required(oneOf('node', 'jsdom'), 'jsdom') } },
  hook: {
    options: {
      type: required(oneOf('beforeAll', 'beforeEach', 'afterEach', 'afterAll'), 'beforeEach'),
      nested: flag,
    },
  },
  snapshots: {},
};
