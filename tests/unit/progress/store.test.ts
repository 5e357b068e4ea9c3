import { afterEach, describe, expect, test, vi } from 'vitest';
import { exportProgress } from '../../../src/progress/export.ts';
import { spacePrefix } from '../../../src/progress/page.ts';
import { countAttempts } from '../../../src/progress/record.ts';
import { ProgressStore } from '../../../src/progress/store.ts';
import { fixture, ID, KEY, MemoryStorage, openTab, PREFIX, textsIn, work } from './support.ts';

afterEach(() => vi.useRealTimers());

test('reads version 1 of the stored format', () => {
  const store = openTab(new MemoryStorage(JSON.parse(fixture('storage-v1'))));
  expect(textsIn(store)).toEqual(['// stored']);
  expect(store.get(ID)).toMatchObject({ passedAt: 1772442200000, hintsOpened: 1 });
});

test('an edit replaces the one before, even if the clock went back', () => {
  const storage = new MemoryStorage();
  const store = openTab(storage);
  const first = store.saveFiles(ID, work('first'), undefined);
  vi.setSystemTime(0);
  store.saveFiles(ID, work('second'), first);
  expect(textsIn(openTab(storage))).toEqual(['second']);
});

test('a later failure leaves the pass, and the files that earned it', () => {
  const store = openTab();
  const bug = (name: string, skipped = false) => ({ kind: 'bug', name, passed: false, skipped });
  store.submit(ID, work('right'), { passed: true, checks: [] });
  store.submit(ID, work('wrong'), { passed: false, checks: [bug('missed'), bug('untried', true)] });
  expect(store.get(ID)).toMatchObject({
    passedAt: expect.any(Number),
    passing: work('right'),
    last: work('wrong'),
    missedBugs: ['missed'],
  });
});

test('courses under different paths of one host keep their own work', () => {
  const storage = new MemoryStorage();
  const at = (base: string) => new ProgressStore(storage, spacePrefix(base, 'guest'));
  at('/').saveFiles(ID, work('root'), undefined);
  at('/learn').saveFiles(ID, work('learn'), undefined);
  at('/').clear();
  expect(at('/').ids()).toEqual([]);
  expect(textsIn(at('/learn/'))).toEqual(['learn']);
});

describe('two tabs', () => {
  function twoTabs() {
    const storage = new MemoryStorage();
    const [left, right] = [openTab(storage), openTab(storage)];
    return { storage, left, right, base: left.saveFiles(ID, work('base'), undefined) };
  }

  test('keep both edits of the same draft, until one is chosen', () => {
    const { storage, left, right, base } = twoTabs();
    left.saveFiles(ID, work('left'), base);
    right.saveFiles(ID, work('right'), base);
    expect(textsIn(openTab(storage))).toEqual(['right', 'left']);

    right.resolveConflict(ID, work('left'));
    expect(textsIn(left)).toEqual(['left']);
  });

  test('add up their attempts', () => {
    const { left, right } = twoTabs();
    for (const tab of [left, right, left]) tab.submit(ID, work(''), { passed: false, checks: [] });
    expect(countAttempts(right.get(ID))).toBe(3);
  });

  test('mend a write that overwrote the other’s at the same instant', () => {
    const { storage, left, right, base } = twoTabs();
    const before = storage.getItem(KEY)!;
    left.saveFiles(ID, work('left'), base);
    storage.setItem(KEY, before);
    right.saveFiles(ID, work('right'), base);

    left.noticeStorage(KEY);
    expect(textsIn(openTab(storage)).sort()).toEqual(['left', 'right']);
  });

  test('do not bring back work that was erased', () => {
    const { left, right } = twoTabs();
    expect(textsIn(right)).toEqual(['base']);
    left.clear();
    right.noticeStorage(KEY);
    expect(textsIn(right)).toEqual([]);
  });
});

test('work follows a renamed lesson, and its old draft does not come back', () => {
  const storage = new MemoryStorage();
  openTab(storage).saveFiles('old/name#free', work('before'), undefined);
  const reload = () => {
    const store = openTab(storage);
    store.alias('practice/free-docks', ['old/name']);
    return store;
  };

  const store = reload();
  expect(textsIn(store)).toEqual(['before']);
  store.saveFiles(ID, work('after'), store.get(ID).drafts[0]);
  expect(textsIn(reload())).toEqual(['after']);
});

test.each([
  ['cut short', '{"version":1,"drafts":[{"files":{"a.js":"precious'],
  ['of the wrong shape', '{"version":1,"drafts":"precious"}'],
  ['from a newer version', '{"version":2,"work":"precious"}'],
])('a record that is %s is set aside, not overwritten', (_, text) => {
  const storage = new MemoryStorage({ [KEY]: text });
  const store = openTab(storage);
  expect(textsIn(store)).toEqual([]);
  expect(Object.values(store.setAside())).toEqual([text]);

  store.saveFiles(ID, work('new'), undefined);
  const later = openTab(storage);
  expect(textsIn(later)).toEqual(['new']);
  expect(Object.values(JSON.parse(exportProgress(later)).setAside)).toEqual([text]);
});

test('work that does not fit is exported, and stored once there is room', () => {
  const storage = new MemoryStorage();
  const store = openTab(storage);
  storage.full = true;
  store.saveFiles(ID, work('precious'), undefined);
  expect(store.storageState).toBe('full');
  expect(exportProgress(store)).toContain('precious');

  storage.full = false;
  store.visit('another/lesson');
  expect(store.storageState).toBe('ok');
  expect(textsIn(openTab(storage))).toEqual(['precious']);
});

test('with no storage, work is held in memory', () => {
  const store = new ProgressStore(undefined, PREFIX);
  store.saveFiles(ID, work('precious'), undefined);
  expect(store.storageState).toBe('blocked');
  expect(exportProgress(store)).toContain('precious');
});
