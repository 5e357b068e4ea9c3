import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { isUpToDate } from '../../../bin/dependencies.js';
import { isSupported } from '../../../bin/node-version.js';

test('knows which releases of Node will do', () => {
  const versions = ['20.20.2', '22.23.3', '22.23.4', '22.24.0', '23.1.0', '24.0.0', '26.1.0'];
  expect(versions.filter(isSupported)).toEqual(['22.23.4', '22.24.0', '24.0.0', '26.1.0']);
});

test('an install is stale when a version differs or a native binding was skipped', () => {
  const here = { os: [process.platform], cpu: [process.arch] };
  const installed = { a: { version: '1' }, binding: { version: '1', optional: true, ...here } };
  const wanted = {
    ...installed,
    foreign: { version: '1', optional: true, os: ['aix'], cpu: ['ppc64'] },
    tool: { version: '1', dev: true },
  };
  expect(isUpToDate(wanted, installed, false)).toBe(true);
  expect(isUpToDate(wanted, installed, true)).toBe(false);
  expect(isUpToDate(wanted, { a: installed.a }, false)).toBe(false);
  expect(isUpToDate(wanted, { ...installed, a: { version: '0' } }, false)).toBe(false);
});

function launch(code: string) {
  const parent = `import { run } from './bin/processes.js';
    process.exit(await run(process.execPath, ['-e', ${JSON.stringify(code)}]));`;
  return spawn(process.execPath, ['--input-type=module', '-e', parent]);
}

test('exits as the program that it runs does', async () => {
  expect(await once(launch('process.exit(2)'), 'exit')).toEqual([2, null]);
});

test.each([
  ['handles', "process.on('SIGTERM', () => process.exit(7));", [7, null]],
  ['dies of', '', [null, 'SIGTERM']],
])('passes on a signal that the program %s', async (_, handler, ending) => {
  const child = launch(`${handler} setInterval(() => {}, 1000); console.log('ready')`);
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual(ending);
});
