import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { block, CHAPTER, COURSE, folderOf, FRONT, tag } from '../../unit/course/support.ts';
import { CHECKOUT, execute, redgreen } from './support.ts';

const SOLVED = `import { render, screen } from '@testing-library/react';
import { Price } from './Price';

test('shows the price', () => {
  render(<Price cents={250} />);
  expect(screen.getByText('2.50')).toBeInTheDocument();
});`;

const PRICE = `import { z } from 'zod';
export const Price = ({ cents }: { cents: number }) => <p>{(z.int().parse(cents) / 100).toFixed(2)}</p>;`;

const LESSON = tag(
  'Exercise id="e" title="Show a price" environment="jsdom"',
  'Test `Price`.\n',
  block('tsx file=Price.tsx readonly', PRICE),
  block(
    'js file=jest.config.js hidden',
    "module.exports = { setupFilesAfterEnv: ['@testing-library/jest-dom'] };",
  ),
  block(
    'jsx file=Price.test.jsx',
    "test('starter', () => expect(document.title).toBe('unsolved'));",
  ),
  tag('Bug name="Secret"', block('tsx file=Price.tsx', 'export const Price = () => null;')),
  tag('Solution', block('jsx file=Price.test.jsx', SOLVED)),
);

const COURSE_FILES = {
  'lessons/course.yaml': `${COURSE}packages: [zod]`,
  'lessons/01-a/chapter.yaml': CHAPTER,
  'lessons/01-a/01-b.mdx': FRONT + LESSON,
  'lessons/01-a/02-broken.mdx': `${FRONT}<Unclosed>`,
};

/** Stands in for `npm install`: the project gets the packages that it declares, and no others. */
function linkDependencies(project: string): void {
  const { devDependencies } = JSON.parse(readFileSync(path.join(project, 'package.json'), 'utf8'));
  for (const name of Object.keys(devDependencies)) {
    const link = path.join(project, 'node_modules', name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.join(CHECKOUT, 'node_modules', name), link, 'junction');
  }
}

test.each([
  ['starter', [], { numPassedTests: 0, numFailedTests: 1 }],
  ['solution', ['--solution'], { numPassedTests: 1, numFailedTests: 0 }],
])('real Jest runs the exported %s', async (_, flags, counts) => {
  const folder = folderOf(COURSE_FILES);
  expect(await redgreen(folder, 'export', 'a/b#e', 'out', ...flags)).toMatchObject({
    status: 0,
    stderr: '',
  });
  const project = path.join(folder, 'out');
  expect(readFileSync(path.join(project, 'README.md'), 'utf8')).toMatch(
    /^# Show a price\n\nTest `Price`.\n\n## Run/,
  );

  linkDependencies(project);
  const jest = await execute(project, [
    process.execPath,
    'node_modules/jest/bin/jest.js',
    '--json',
    '-i',
  ]);
  expect(JSON.parse(jest.stdout)).toMatchObject({ ...counts, numRuntimeErrorTestSuites: 0 });
});

test('overwrites nothing', async () => {
  const folder = folderOf({ ...COURSE_FILES, 'out/Price.test.jsx': 'my work' });
  expect(await redgreen(folder, 'export', 'a/b', 'out')).toMatchObject({
    status: 1,
    stderr: 'out/Price.test.jsx exists, so nothing was written. Choose another folder.\n',
  });
  expect(existsSync(path.join(folder, 'out/package.json'))).toBe(false);
});
