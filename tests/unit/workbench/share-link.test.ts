import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../../../src/workbench/sandbox/share-link.ts';

const linkTo = (value: unknown) =>
  `#code=1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test('any text comes back as it was', async () => {
  const property = fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
    const files = { 'größe/a.test.js': text };
    expect(await fromFragment((await toFragment(files))!)).toEqual({ files });
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a link of version 1 opens', async () => {
  expect(await fromFragment('#code=1.eJyrVkrUyypWslIyVKoFABbtA1g')).toEqual({
    files: { 'a.js': '1' },
  });
});

test.each([
  ['cut short', linkTo({ 'a.js': 'some text' }).slice(0, -6), 'damaged'],
  ['not base64', '#code=1.%%%', 'damaged'],
  ['without files', linkTo({}), 'damaged'],
  ['with a file that is not text', linkTo({ 'a.js': 1 }), 'damaged'],
  ['with a path outside the project', linkTo({ '../a.js': '' }), 'damaged'],
  ['from a newer version', '#code=2.abc', 'newer'],
  ['that unpacks to too much', linkTo({ 'a.js': 'x'.repeat(5e6) }), 'tooLarge'],
])('a link %s is refused', async (_, fragment, problem) => {
  expect(await fromFragment(fragment)).toEqual({ problem });
});

test('files past the limit get no link', async () => {
  expect(await toFragment({ 'a.js': 'x'.repeat(200_001) })).toBeUndefined();
});
