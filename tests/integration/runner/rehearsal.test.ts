import { expect, test } from 'vitest';
import { rehearsalFor } from '../../../src/runner/host/rehearsal.ts';
import { testsOf, useRunner } from './support.ts';

const run = useRunner();

// Nobody sees a rehearsal's results, so a broken one would only make runs slower.
test.for([
  ['node', 'express supertest', 'of a request'],
  ['jsdom', '@testing-library/react @testing-library/user-event react/jsx-runtime', 'of the page'],
] as const)(
  'a rehearsal under %s fails only where it means to',
  async ([environment, names, ending]) => {
    const source = names.replace(/\S+/g, "import '$&';");
    const { files } = rehearsalFor({ files: { 'a.test.js': source }, environment });
    const tests = testsOf(await run(files, { environment }));
    const titles = (status: string) =>
      new Set(tests.filter((each) => each.status === status).map(({ title }) => title));
    expect(titles('failed')).toEqual(new Set(['of a failure']));
    expect(titles('passed')).toContain(`a rehearsal ${ending}`);
  },
);
