import { createPatch } from 'diff';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyDiff } from '../../../src/course/activities/apply-diff.ts';

const FILE = 'a\n  b\n\nc\n  b\n';

test.each([
  ['context that picks one place', ' c\n-  b\n+  x\n', 'a\n  b\n\nc\n  x\n'],
  ['a blank context line with no space', '   b\n\n-c\n', 'a\n  b\n\n  b\n'],
  ['an insertion', ' a\n+$& new\n', 'a\n$& new\n  b\n\nc\n  b\n'],
  ['two hunks', '-a\n+1\n@@\n-c\n+2\n', '1\n  b\n\n2\n  b\n'],
  ["git's headers", '--- a/f\n+++ b/f\n@@ -9 +9 @@\n-a\n+1\n', '1\n  b\n\nc\n  b\n'],
])('applies %s', (_, diff, text) => {
  expect(applyDiff(FILE, diff, 'f')).toEqual({ text });
});

test('part of a line is no match', () => {
  expect(applyDiff('return a + b;\n', '-a + b\n+a - b\n', 'f')).toHaveProperty('cause');
});

test('agrees with a real diff of any two files of distinct lines', () => {
  const lines = fc.uniqueArray(fc.nat(30), { minLength: 1, maxLength: 20 });
  const edits = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'drop', 'change', 'add'), {
    minLength: 20,
  });
  fc.assert(
    fc.property(lines, edits, (numbers, steps) => {
      const before = numbers.map((n) => `line ${n}\n`);
      const after = before
        .map(
          (line, i) =>
            ({ keep: line, drop: '', change: `new ${line}`, add: `${line}+ ${line}` })[steps[i]!],
        )
        .join('');
      const patch = createPatch('f', before.join(''), after, '', '', { context: 1 });
      const hunks = patch.split('\n').slice(4).join('\n');
      expect(applyDiff(before.join(''), hunks, 'f')).toEqual({ text: after });
    }),
    { seed: 7 },
  );
});
