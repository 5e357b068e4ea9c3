import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exportProject } from '../../src/runner/project/export-project.ts';

const ROOT = path.resolve(import.meta.dirname, '../..');

const files = {
  'fare.ts': `export function fare(minutes: number, { member = false }: { member?: boolean } = {}) {
  if (minutes < 0) throw new RangeError('negative');
  /* istanbul ignore next */
  if (minutes > 1e6) return Infinity;
  switch (Math.sign(minutes)) {
    case 0: return 0;
    default: return member && minutes <= 30 ? 0 : minutes * (globalThis.rate ?? 5);
  }
}
export class Meter { total = 0; add = (pence: number) => (this.total += pence); reset() {} }`,
  'Badge.jsx': 'export const Badge = ({ on }) => <b>{on && "on"}</b>;',
  'unused.js': 'export const never = (a) => (a ? 1 : 2);',
  'fare.test.js': `import { fare, Meter } from './fare';
import { Badge } from './Badge';
test('a', () => { expect(fare(2)).toBe(10); new Meter().add(1); Badge({}); });
test.skip('b', () => {});
test.todo('c');`,
  'other.test.js': "import { fare } from './fare'; test('d', () => expect(fare(0)).toBe(0));",
  'jest.config.json': JSON.stringify({
    collectCoverage: true,
    collectCoverageFrom: ['*.{js,jsx,ts}'],
    coverageThreshold: { global: { branches: 90, lines: -1 } },
  }),
};

function node(cwd: string, ...args: string[]) {
  return new Promise<{ json: Record<string, never>; stderr: string }>((resolve) => {
    execFile(process.execPath, args, { cwd }, (_, stdout, stderr) =>
      resolve({ json: JSON.parse(stdout), stderr }),
    );
  });
}

test('run --json gives the counts, coverage and thresholds that jest --json gives', async () => {
  mkdirSync(path.join(ROOT, '.cache'), { recursive: true });
  const folder = mkdtempSync(path.join(ROOT, '.cache/coverage-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(exportProject({ name: 'coverage', files }))) {
    writeFileSync(path.join(folder, name), text);
  }
  const ours = await node(folder, path.join(ROOT, 'bin/redgreen.js'), 'run', '.', '--json');
  const real = await node(
    folder,
    path.join(ROOT, 'node_modules/jest/bin/jest.js'),
    '--json',
    '--coverageReporters=none',
    '-i',
  );

  const pick = (from: object, keys: RegExp) =>
    Object.fromEntries(Object.entries(from).filter(([key]) => keys.test(key)));
  const summary = ({ json }: typeof real) => ({
    ...pick(json, /^num|^success$/),
    files: Object.fromEntries(
      (json.testResults as { name: string; status: string }[]).map(({ name, status }) => [
        name,
        status,
      ]),
    ),
    coverage: Object.entries(json.coverageMap as object)
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, data]) => [name, pick(data, /^(s|f|b|statementMap|branchMap)$/)]),
  });
  expect(summary(real).coverage).toHaveLength(3);
  expect(summary(ours)).toEqual(summary(real));
  expect(ours.json.warnings).toEqual(real.stderr.match(/^Jest: .*/gm));
});
