import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildRunner } from '../../../src/runner/build/build.ts';
import { chunksFor, modulesFor } from '../../../src/runner/host/needs.ts';
import { KERNEL_FILE, MANIFEST_FILE } from '../../../src/runner/manifest.ts';

const TESTING_LIBRARY = ['dom', 'jest-dom', 'user-event'].map(
  (name) => `import '@testing-library/${name}';`,
);

test.for([
  ['node', '', 600_000],
  ['jsdom', TESTING_LIBRARY.join('\n'), 1_100_000],
] as const)(
  'a %s exercise downloads no more than its budget',
  async ([environment, source, budget], { annotate }) => {
    const { directory } = await buildRunner();
    const read = (file: string) => readFileSync(path.join(directory, file));
    const manifest = JSON.parse(String(read(MANIFEST_FILE)));
    const modules = modulesFor({ files: { 'a.test.js': source }, environment }, manifest);
    const chunks = chunksFor([...modules, 'compiler'], manifest, environment === 'jsdom');
    const bytes = [MANIFEST_FILE, KERNEL_FILE, ...chunks].reduce(
      (sum, file) => sum + gzipSync(read(file)).length,
      0,
    );
    await annotate(`${bytes} bytes, gzipped`);
    expect(bytes).toBeLessThanOrEqual(budget);
  },
);
