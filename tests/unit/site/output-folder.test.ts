import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { normaliseBase } from '../../../src/site/build/base.ts';
import { listFiles, MANIFEST, publish } from '../../../src/site/build/output-folder.ts';
import { folderOf } from '../course/support.ts';

function publishFiles(out: string, files: string[]) {
  const built = folderOf(Object.fromEntries(files.map((file) => [file, 'built'])));
  return publish(built, out, { format: 1, version: 'v', base: '/', files });
}

test('a new build replaces the last, and leaves what others added', async () => {
  const out = folderOf({ '.git/HEAD': 'pages' });
  await publishFiles(out, ['index.html', 'old/lesson/index.html']);
  writeFileSync(path.join(out, 'CNAME'), 'learn.example.test');
  await publishFiles(out, ['index.html', 'new/index.html']);

  const files = ['.git/HEAD', 'CNAME', 'index.html', 'new/index.html', MANIFEST];
  expect(await listFiles(out)).toEqual(files);
});

test('a folder of someone’s own files is refused and left alone', async () => {
  const out = folderOf({ 'notes.txt': 'mine' });
  await expect(publishFiles(out, ['index.html'])).rejects.toThrow('Redgreen did not build');
  expect(await listFiles(out)).toEqual(['notes.txt']);
});

test.each([
  ['', '/'],
  ['docs', '/docs/'],
  ['/a//b/', '/a/b/'],
])('the base "%s" is %s', (input, base) => {
  expect(normaliseBase(input)).toBe(base);
});

test.each(['https://example.test/docs/', '../docs', '/a b/', '/docs?x'])(
  'the base "%s" is refused',
  (input) => expect(() => normaliseBase(input)).toThrow('is not a path on a site'),
);
