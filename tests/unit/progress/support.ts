import { readFileSync } from 'node:fs';
import { distinctDrafts } from '../../../src/progress/record.ts';
import { ProgressStore } from '../../../src/progress/store.ts';

export const ID = 'practice/free-docks#free';
export const PREFIX = 'redgreen:/learn/:guest:';
export const KEY = `${PREFIX}record:${ID}`;

/** Node has no localStorage without a file. The browser tests use the real one. */
export class MemoryStorage {
  items: Map<string, string>;
  full = false;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }
  get length() {
    return this.items.size;
  }
  key = (index: number) => [...this.items.keys()][index] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  setItem = (key: string, value: string) => {
    if (this.full) throw new DOMException('No room', 'QuotaExceededError');
    this.items.set(key, value);
  };
}

export const openTab = (storage = new MemoryStorage()) => new ProgressStore(storage, PREFIX);

export const work = (text: string) => ({ files: { 'docks.test.js': text }, starter: 'starter' });

export const textsIn = (store: ProgressStore, id = ID) =>
  distinctDrafts(store.get(id)).map((draft) => draft.files['docks.test.js']);

export const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/progress/${name}.json`, import.meta.url), 'utf8');
