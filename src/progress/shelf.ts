import { canonical, hashText } from './canonical.ts';
import { merge } from './merge.ts';
import { readRecord } from './read-record.ts';
import { EMPTY_RECORD } from './record.ts';
import type { KeyValueStorage, ProgressRecord, StorageState } from './types.ts';

const RECORD = 'record:';
const ASIDE = 'aside:';

interface Held {
  record: ProgressRecord;
  /** The stored text when we last looked. */
  stored: string | null;
  /** `stored` is corrupt, or from a newer version. */
  unreadable?: boolean;
  /** Why `record` could not be stored. */
  unsaved?: StorageState;
}

/** Records under one key prefix. Whatever storage refuses stays in memory. */
export class Shelf {
  readonly #storage: KeyValueStorage | undefined;
  readonly #prefix: string;
  readonly #held = new Map<string, Held>();

  constructor(storage: KeyValueStorage | undefined, prefix: string) {
    this.#storage = storage;
    this.#prefix = prefix;
  }

  get state(): StorageState {
    if (!this.#storage) return 'blocked';
    return [...this.#held.values()].find((held) => held.unsaved)?.unsaved ?? 'ok';
  }

  ids(): string[] {
    const inMemory = [...this.#held].filter(([, held]) => held.unsaved).map(([id]) => id);
    return [...new Set([...this.#names(RECORD), ...inMemory])].sort();
  }

  /** The same object until the record changes. */
  read(id: string): ProgressRecord {
    return this.#look(id).record;
  }

  /** Merges `change` in and stores the result. Returns whether the record grew. */
  add(id: string, change: ProgressRecord): boolean {
    const held = this.#look(id);
    const merged = merge(held.record, change);
    const grew = canonical(merged) !== canonical(held.record);
    if (grew) held.record = merged;
    if (grew || held.unsaved) this.#store(id, held);
    if (grew && !held.unsaved) {
      for (const [otherId, other] of this.#held) {
        if (other.unsaved) this.#store(otherId, this.#look(otherId));
      }
    }
    return grew;
  }

  /**
   * Takes in another tab's write to `key`, and returns the record's id if it is one of ours.
   * Two tabs can write at the same instant; the one that was overwritten mends that here.
   */
  notice(key: string): string | undefined {
    if (!key.startsWith(this.#prefix + RECORD)) return undefined;
    const id = key.slice((this.#prefix + RECORD).length);
    const held = this.#look(id);
    if (held.stored && !held.unreadable && held.stored !== canonical(held.record)) {
      this.#store(id, held);
    }
    return id;
  }

  /** The texts that could not be read, by storage name. */
  setAside(): Record<string, string> {
    const inPlace = this.ids().filter((id) => this.#look(id).unreadable);
    const names = [
      ...this.#names(ASIDE).map((name) => ASIDE + name),
      ...inPlace.map((id) => RECORD + id),
    ];
    return Object.fromEntries(names.map((name) => [name, this.#get(name) ?? '']));
  }

  clear(): void {
    for (const name of this.#names('')) this.#storage?.removeItem(this.#prefix + name);
    this.#held.clear();
  }

  #look(id: string): Held {
    const stored = this.#get(RECORD + id);
    const before = this.#held.get(id);
    if (before?.stored === stored) return before;
    // A key that has gone was erased on purpose, so memory must not bring it back.
    const kept = before && (stored !== null || before.unsaved) ? before.record : EMPTY_RECORD;
    const held: Held = { record: kept, stored, unsaved: before?.unsaved };
    try {
      if (stored !== null) held.record = merge(kept, readRecord(JSON.parse(stored)));
    } catch {
      held.unreadable = true;
    }
    this.#held.set(id, held);
    return held;
  }

  #store(id: string, held: Held): void {
    held.unsaved = 'blocked';
    if (!this.#storage) return;
    try {
      if (held.unreadable && held.stored) {
        this.#storage.setItem(`${this.#prefix}${ASIDE}${id}:${hashText(held.stored)}`, held.stored);
      }
      const text = canonical(held.record);
      this.#storage.setItem(this.#prefix + RECORD + id, text);
      Object.assign(held, { stored: text, unreadable: false, unsaved: undefined });
    } catch (error) {
      if ((error as Error).name === 'QuotaExceededError') held.unsaved = 'full';
    }
  }

  #get(name: string): string | null {
    try {
      return this.#storage?.getItem(this.#prefix + name) ?? null;
    } catch {
      return null;
    }
  }

  #names(kind: string): string[] {
    const start = this.#prefix + kind;
    return storageKeys(this.#storage)
      .filter((key) => key.startsWith(start))
      .map((key) => key.slice(start.length));
  }
}

export function storageKeys(storage: KeyValueStorage | undefined): string[] {
  try {
    return Array.from({ length: storage?.length ?? 0 }, (_, index) => storage?.key(index) ?? '');
  } catch {
    return [];
  }
}
