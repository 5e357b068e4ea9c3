import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

export const ROOT = path.resolve(import.meta.dirname, '../../..');
export const BIN = path.join(ROOT, 'bin/redgreen.js');
export const FIXTURE_COURSE = path.join(ROOT, 'tests/fixtures/site-course');
export const BASE = '/learn/';

export async function build(course: string, out: string, base = BASE) {
  const args = [BIN, 'build', '--course', course, '--out', out, '--base', base];
  return promisify(execFile)(process.execPath, args);
}
