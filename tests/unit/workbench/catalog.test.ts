import { expect, test } from 'vitest';
import catalog from '../../../src/workbench/completion/catalog.json' with { type: 'json' };
import { generateCatalog } from '../../../src/workbench/completion/generate-catalog.ts';

test('completions match the installed types (if not, run generate-catalog.ts)', () => {
  expect(catalog).toEqual(generateCatalog());
});
