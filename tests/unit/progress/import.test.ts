import { expect, test } from 'vitest';
import { exportProgress } from '../../../src/progress/export.ts';
import { importProgress } from '../../../src/progress/import.ts';
import { fixture, ID, MemoryStorage, openTab, textsIn, work } from './support.ts';

const V1 = fixture('export-v1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['as it was exported', V1],
  ['with a BOM', `\uFEFF${V1}`],
  ['with CRLF', V1.replaceAll('\n', '\r\n')],
  ['with CR', V1.replaceAll('\n', '\r')],
  ['as UTF-16 LE', utf16(`\uFEFF${V1}`)],
  ['as UTF-16 BE', utf16(`\uFEFF${V1}`).swap16()],
  ['as UTF-16 with no BOM', utf16(V1)],
])('version 1, saved %s, comes back whole', async (_, content) => {
  const store = openTab();
  const result = await importProgress(store, new Blob([content]));
  expect(result).toEqual({ ok: true, total: 3, changed: 3 });
  expect(JSON.parse(exportProgress(store)).records).toEqual(JSON.parse(V1).records);
});

test('an import keeps what is there, and a second one changes nothing', async () => {
  const store = openTab();
  store.saveFiles(ID, work('mine'), undefined);
  await importProgress(store, new Blob([V1]));
  expect(textsIn(store)).toEqual(['mine', expect.stringContaining('imported')]);
  expect(await importProgress(store, new Blob([V1]))).toMatchObject({ changed: 0 });
});

test.each([
  ['empty', ' \n', 'This file is empty.'],
  ['cut short', V1.slice(0, -40), 'not complete JSON'],
  ['some other JSON', '{"name":"my-app"}', 'not a progress export'],
  ['a list', '[]', 'not a progress export'],
  ['newer', V1.replace('"version": 1', '"version": 2'), 'newer version of the course (format 2)'],
  ['in a legacy code page', Buffer.from(V1, 'latin1'), 'not UTF-8 or UTF-16'],
  ['too large', new Uint8Array(21 * 2 ** 20), 'larger than 20 MB'],
  [
    'wrong in its last record',
    V1.replace('"choices": [1]', '"choices": ["b"]'),
    'records.reading/questions#single.answer.choices[0] should be a count',
  ],
])('a file that is %s changes nothing, and the cause is named', async (_, content, cause) => {
  const storage = new MemoryStorage();
  const result = await importProgress(openTab(storage), new Blob([content]));
  expect(result).toEqual({ ok: false, message: expect.stringContaining(cause) });
  expect(storage.length).toBe(0);
});

test('the cause is given in the course’s language', async () => {
  const strings = { 'progress.import.newer': 'Format {version} ist zu neu.' };
  const file = new Blob(['{"format":"redgreen-progress","version":7}']);
  const result = await importProgress(openTab(), file, strings);
  expect(result).toEqual({ ok: false, message: 'Format 7 ist zu neu.' });
});
