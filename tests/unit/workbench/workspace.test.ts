import { describe, expect, test } from 'vitest';
import { ProgressStore } from '../../../src/progress/store.ts';
import {
  ownFile,
  Workspace,
  type WorkspaceOptions,
} from '../../../src/workbench/state/workspace.ts';

const ID = 'lesson#task';
const starter = [ownFile('a.js', 'code'), ownFile('a.test.js', 'test')];
const newStore = () => new ProgressStore(undefined, '');

function open(store: ProgressStore, options: Partial<WorkspaceOptions> = {}) {
  const workspace = new Workspace({ id: ID, starter, ...options });
  workspace.connect(store);
  return workspace;
}

describe('when the lesson changes', () => {
  test('edits stay, and untouched files follow the lesson', () => {
    const store = newStore();
    open(store).write({ 'a.test.js': 'mine' });
    const later = open(store, {
      starter: [ownFile('a.js', 'new code'), ownFile('a.test.js', 'new')],
    });
    expect(later.texts()).toEqual({ 'a.js': 'new code', 'a.test.js': 'mine' });
    expect(later.getState().outdated).toBe(true);
  });

  test('an edit to a file that became read-only is not shown, run or lost', () => {
    const store = newStore();
    open(store).write({ 'a.js': 'mine' });
    const later = open(store, { starter: [{ ...starter[0]!, readonly: true }, starter[1]!] });
    later.write({ 'a.test.js': 'more' });
    expect(later.texts()['a.js']).toBe('code');
    expect(later.work().files).toEqual({ 'a.test.js': 'more' });
    expect(store.get(ID).drafts[0]?.files['a.js']).toBe('mine');
  });

  test('an edited file that the lesson dropped keeps its tab', () => {
    const store = newStore();
    open(store).write({ 'a.test.js': 'mine' });
    expect(open(store, { starter: [ownFile('b.test.js', '')] }).texts()['a.test.js']).toBe('mine');
  });
});

test('typing on during a conflict keeps both versions', () => {
  const [here, there] = [newStore(), newStore()];
  const workspace = open(here);
  workspace.write({ 'a.js': 'here' });
  open(there).write({ 'a.js': 'there' });
  here.add(ID, there.get(ID));
  expect(workspace.texts()['a.js']).toBe('here');

  workspace.write({ 'a.js': 'here, and more' });
  expect(workspace.getState().rivals.map(({ files }) => files)).toEqual([{ 'a.js': 'there' }]);
  workspace.resolve();
  expect(here.get(ID).drafts.map(({ files }) => files)).toEqual([{ 'a.js': 'here, and more' }]);
});

test("deleting empties a lesson's file, and removes the learner's own", () => {
  const workspace = open(newStore());
  workspace.write({ 'own.js': 'x' });
  workspace.write({ 'own.js': null, 'a.js': null });
  expect(workspace.texts()).toEqual({ 'a.js': '', 'a.test.js': 'test' });
});

test('in the playground any file can go, and Reset brings the starter back', () => {
  const workspace = open(newStore(), { free: true });
  workspace.remove('a.js');
  expect(workspace.texts()).toEqual({ 'a.test.js': 'test' });
  expect(workspace.canRemove('a.test.js')).toBe(false);
  workspace.reset();
  expect(Object.keys(workspace.texts())).toEqual(['a.js', 'a.test.js']);
});

test('a stage follows the one before until its first edit', () => {
  const store = newStore();
  const pass = (text: string) =>
    store.submit(
      'lesson#before',
      { files: { 'a.test.js': text }, starter: '' },
      { passed: true, checks: [] },
    );
  const stage = open(store, { inherited: () => store.get('lesson#before').passing?.files ?? {} });
  pass('first');
  expect(stage.texts()['a.test.js']).toBe('first');
  stage.write({ 'a.js': 'fixed' });
  pass('second');
  expect(stage.texts()).toEqual({ 'a.js': 'fixed', 'a.test.js': 'first' });
});
