import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { createVitest } from 'vitest/node';
import { exportProject } from '../../../src/runner/project/export-project.ts';
import { ROOT } from '../../browser/support/build.ts';
import { sample, timed } from './figures.ts';
import { SCRATCH, type Subject } from './subjects.ts';

const ROUNDS = 7;

function writeProject({ name, files, environment, testFile }: Subject, peer: string) {
  const root = path.join(SCRATCH, `${peer}-${name}`);
  for (const [file, text] of Object.entries(exportProject({ name, files, environment }))) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return { root, testPath: path.join(root, testFile) };
}

/** The `jest` command, with a warm cache. It rejects if a test fails. */
export function timeJest(subject: Subject) {
  const { root, testPath } = writeProject(subject, 'jest');
  const args = [path.join(ROOT, 'node_modules/jest/bin/jest.js'), '--watchman=false'];
  return sample(ROUNDS, 1, () => {
    writeFileSync(testPath, subject.edited());
    return timed(() => promisify(execFile)(process.execPath, args, { cwd: root }));
  });
}

/** Vitest's re-run in watch mode, asked for directly so that its debounce is left out. */
export async function timeVitest(subject: Subject) {
  const { root, testPath } = writeProject(subject, 'vitest');
  writeFileSync(path.join(root, 'as-jest.js'), 'globalThis.jest = vi;\n');
  const { environment } = subject;
  const vitest = await createVitest(
    {
      root,
      config: false,
      watch: true,
      globals: true,
      environment,
      setupFiles: ['as-jest.js'],
      reporters: [{}],
    },
    { server: { watch: null }, oxc: { jsx: { runtime: 'automatic' } } },
  );
  try {
    const specifications = await vitest.globTestSpecifications();
    await vitest.standalone();
    return await sample(ROUNDS, 1, () => {
      writeFileSync(testPath, subject.edited());
      vitest.invalidateFile(testPath);
      return timed(async () => {
        const { testModules } = await vitest.rerunTestSpecifications(specifications);
        if (testModules[0]?.state() !== 'passed')
          throw new Error(`${subject.kind} fails in Vitest.`);
      });
    });
  } finally {
    await vitest.close();
  }
}
