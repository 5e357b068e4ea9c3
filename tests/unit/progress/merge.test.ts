import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { merge } from '../../../src/progress/merge.ts';
import { countAttempts } from '../../../src/progress/record.ts';
import { ID, openTab, textsIn, work } from './support.ts';

const SEEDED = { seed: 1, numRuns: 150 };
const device = fc.integer({ min: 0, max: 2 });
const histories = fc.array(
  fc.record({
    action: fc.constantFrom('edit', 'pass', 'fail', 'hint', 'import'),
    on: device,
    from: device,
  }),
  { maxLength: 25, size: 'max' },
);
type History = typeof histories extends fc.Arbitrary<infer Steps> ? Steps : never;

/** Three devices work apart, and now and then one imports from another. */
function play(history: History) {
  const stores = [openTab(), openTab(), openTab()];
  const neverReplaced = new Set<string | undefined>();
  for (const [step, { action, on, from }] of history.entries()) {
    const store = stores[on]!;
    if (action === 'import') store.add(ID, stores[from]!.get(ID));
    else if (action === 'hint') store.openHints(ID, step);
    else if (action === 'edit') {
      const [shown] = store.get(ID).drafts;
      neverReplaced.delete(shown?.files['docks.test.js']);
      neverReplaced.add(`edit ${step}`);
      store.saveFiles(ID, work(`edit ${step}`), shown);
    } else store.submit(ID, work(`try ${step}`), { passed: action === 'pass', checks: [] });
  }
  return { records: stores.map((store) => store.get(ID)), neverReplaced };
}

test('order, grouping and repetition make no difference', () => {
  const property = fc.property(histories, (history) => {
    const [a, b, c] = play(history).records;
    const all = merge(merge(a!, b!), c!);
    expect(merge(c!, merge(b!, a!))).toEqual(all);
    expect(merge(a!, merge(c!, b!))).toEqual(all);
    expect(merge(all, b!)).toEqual(all);
  });
  fc.assert(property, SEEDED);
});

test('exactly the edits that nobody replaced survive, with every attempt and any pass', () => {
  const property = fc.property(histories, (history) => {
    const { records, neverReplaced } = play(history);
    const all = openTab();
    for (const record of records) all.add(ID, record);
    const count = (name: string) => history.filter(({ action }) => action === name).length;

    expect(new Set(textsIn(all))).toEqual(neverReplaced);
    expect(countAttempts(all.get(ID))).toBe(count('pass') + count('fail'));
    expect(all.get(ID).passedAt !== undefined).toBe(count('pass') > 0);
  });
  fc.assert(property, SEEDED);
});
