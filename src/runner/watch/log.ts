/** A list that stops growing at a limit, and says so. */
export class Log<T> {
  entries: T[] = [];
  truncated = false;
  #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Takes a function, so that nothing is worked out for an entry that is not kept. */
  add(make: () => T): T | undefined {
    if (this.entries.length >= this.#limit) {
      this.truncated = true;
      return undefined;
    }
    const entry = make();
    this.entries[this.entries.length] = entry;
    return entry;
  }

  clear(): void {
    this.entries = [];
    this.truncated = false;
  }
}
