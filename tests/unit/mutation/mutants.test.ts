import { expect, test } from 'vitest';
import { guardLoops } from '../../../src/mutation/loop-guard.ts';
import { mutantsOf } from '../../../src/mutation/mutants.ts';
import { sitesOf } from '../../../src/mutation/syntax.ts';
import { weakeningsOf } from '../../../src/mutation/weakenings.ts';

const inFunction = (body: string) => `async function f(a, b) { ${body} }`;

test.each([
  ['send(a);', 'send(b);'],
  ['send({ a });', 'send({ a: a + 1 });'],
  ['send(a, b);', 'send(b, a);'],
  ['send(a);', 'send(a);\nsend(a);'],
  ['return a < 1 || b;', 'return a < 1;'],
  ['return Math.round(a);', 'return Math.floor(a);'],
  ['return a.status >= 400;', 'return a.status >= 500;'],
  ['return a > 10 * 60;', 'return a > (10 * 60 - 1);'],
  ['return a.map(b);', 'return a.slice(0, -1).map(b);'],
  ["a.addEventListener('x', b);", "a.addEventListener('x', b, { once: true });"],
  ['a.total += b;', 'a.total = b;'],
  ['return a === 0;', 'return a <= 1;'],
  ['return a.map((x) => x.id);', 'return a.map((x) => a[0].id);'],
  ['for (const x of a) if (x) b();', 'for (const x of a) if (x) {\n  b();\n  break;\n}'],
  ['await a();', 'a();'],
])('%s can become %s', (before, after) => {
  expect(mutantsOf('a.js', inFunction(before)).map(({ text }) => text)).toContain(
    inFunction(after),
  );
});

test('changes to TypeScript and JSX parse, and leave imports and types alone', () => {
  const head = "import { a } from './a';\ntype Size = 'big' | 3;\n";
  const source = `${head}export function View({ size, on }: { size: Size; on(n: number): void }) {
    const pick = (n: number): void => on(n ?? 0);
    if (size) on(1); else on(2);
    return <b title="t" onClick={() => pick(a)}>Size {size}</b>;
  }`;
  const mutants = mutantsOf('a.tsx', source);
  expect(mutants.length).toBeGreaterThan(15);
  expect(
    mutants.filter(({ text }) => !text.startsWith(head) || sitesOf('a.tsx', text).length === 0),
  ).toEqual([]);
  expect(mutantsOf('a.tsx', source, 5).length).toBeLessThanOrEqual(5);
});

test('a file that does not parse has no changes', () => {
  expect(mutantsOf('a.js', 'function (')).toEqual([]);
});

test('a guarded loop ends, and one that ends by itself gives the same result', () => {
  const count = (limit: string) =>
    new Function(
      guardLoops(
        'a.js',
        `let n = 0; while (n < ${limit}) for (let i = 0; i < 2; i++) n++; return n;`,
        100,
      ),
    );
  expect(count('10')()).toBe(10);
  expect(count('Infinity')).toThrow('This loop does not end');
});

test.each([
  ['test.each`\n a\n ${1}\n ${2}\n`("t", f);', 'test.each`\n a\n ${1}\n`("t", f);'],
  [
    'const rows = [1, 2, 3, 4]; it.each(rows)("t", f);',
    'const rows = [3, 4]; it.each(rows)("t", f);',
  ],
  ['await get().expect(201).expect(body);', 'await get().expect(body);'],
  ['expect(queue.pop()).toBe(1);', 'void (queue.pop());'],
  ['await expect(p).rejects.toThrow("x");', 'await Promise.allSettled([p]);'],
  ['expect(a).toEqual({ id });', 'expect(a).toEqual({ id: expect.any(Object(id).constructor) });'],
  ['f(); screen.getByText("a");', 'f(); '],
])('%s can be weakened to %s', (before, after) => {
  expect(weakeningsOf('a.test.js', before).map(({ text }) => text)).toContain(after);
});
