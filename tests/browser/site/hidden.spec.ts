import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { listFiles } from '../../../src/site/build/output-folder.ts';
import { builtSite } from './support.ts';

/** The folders of the built site that hold a text, or `pages` for HTML. */
async function placesOf(text: string) {
  const places = (await listFiles(builtSite())).flatMap((file) => {
    const bytes = readFileSync(path.join(builtSite(), file));
    const unpacked = /\.pf_\w+$/.test(file) ? gunzipSync(bytes) : bytes;
    if (!unpacked.includes(text)) return [];
    return file.endsWith('.html') ? 'pages' : file.split('/')[0];
  });
  return [...new Set(places)].sort();
}

const WHERE = [
  ['the task', 'roundabout', ['_search', 'pages']],
  ['a hint', 'velocipede', ['pages']],
  ['a choice’s explanation', 'Quillwort', ['pages']],
  ['a bug’s name', 'Ignores the bikes', ['_hidden']],
  ['a bug’s hint', 'marzipan', ['_hidden']],
  ['a refactor’s code', '-bikes + docks', ['_hidden']],
  ['a hidden check', 'xylophone station', ['_hidden']],
  ['a hidden file', 'Gooseberry', ['_hidden']],
  ['the solution’s code', 'leaves out the docks in use', ['_hidden']],
  ['the solution’s explanation', 'zeppelin', ['_hidden']],
  ['an attempt', 'kumquat', []],
  ['a draft', 'Still to be written', []],
  ['the author’s panel', 'Author’s panel', []],
  ['the course’s path on disk', 'site-course', []],
] as const;

for (const [what, text, places] of WHERE) {
  test(`${what} is built into ${places.join(' and ') || 'nothing'}`, async () => {
    expect(await placesOf(text)).toEqual(places);
  });
}
