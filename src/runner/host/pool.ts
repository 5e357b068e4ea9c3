import type { Downloads } from './downloads.ts';
import { Sandbox } from './sandbox.ts';

/** At least two, so that one is ready when the other has had to be ended. */
const USUAL_SIZE = Math.min(
  4,
  Math.max(2, Math.floor((globalThis.navigator?.hardwareConcurrency ?? 2) / 2)),
);

/** A spare is not urgent, and starting it would slow the learner's first keystrokes. */
const breathe = (): Promise<void> => new Promise((wake) => setTimeout(wake, 1000));

export type Prepare = (sandbox: Sandbox) => Promise<void>;

/** Lends out sandboxes, and prepares more in the background. */
export class Pool {
  #downloads: Downloads;
  #size: number;
  #idle: Sandbox[] = [];
  #busy = new Set<Sandbox>();
  #waiting: ((sandbox: Sandbox) => void)[] = [];
  #prepare?: Prepare;
  #prepared = new WeakSet<Sandbox>();
  #filling?: Promise<void>;
  #isPreparing = false;

  constructor(downloads: Downloads, size = USUAL_SIZE) {
    this.#size = size;
    this.#downloads = downloads;
  }

  take(): Promise<Sandbox> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#serve();
    });
  }

  giveBack(sandbox: Sandbox): void {
    this.#busy.delete(sandbox);
    this.#idle.push(sandbox);
    this.#serve();
    if (sandbox.ended) this.#fill().catch(() => undefined);
  }

  /** Prepares every sandbox this way, one after another, and any that later replaces one. */
  keepReady(prepare: Prepare): Promise<void> {
    this.#prepare = prepare;
    this.#prepared = new WeakSet();
    return this.#fill();
  }

  close(): void {
    this.#prepare = undefined;
    for (const sandbox of [...this.#idle, ...this.#busy]) sandbox.end();
  }

  #create(): Sandbox | undefined {
    this.#idle = this.#idle.filter(({ ended }) => !ended);
    return this.#idle.length + this.#busy.size < this.#size
      ? new Sandbox(this.#downloads)
      : undefined;
  }

  #serve(): void {
    this.#idle = this.#idle.filter(({ ended }) => !ended);
    while (this.#waiting.length > 0) {
      // The one used last is the warmest. One that is being prepared beats starting another.
      const sandbox = this.#idle.pop() ?? (this.#isPreparing ? undefined : this.#create());
      if (!sandbox) return;
      this.#busy.add(sandbox);
      this.#waiting.shift()?.(sandbox);
    }
  }

  #fill(): Promise<void> {
    return (this.#filling ??= this.#prepareAll().finally(() => {
      this.#filling = undefined;
    }));
  }

  async #prepareAll(): Promise<void> {
    while (this.#prepare) {
      const at = this.#idle.findLastIndex((idle) => !idle.ended && !this.#prepared.has(idle));
      const sandbox = at < 0 ? this.#create() : this.#idle.splice(at, 1)[0];
      if (!sandbox) return;
      this.#busy.add(sandbox);
      this.#prepared.add(sandbox);
      this.#isPreparing = true;
      try {
        await this.#prepare(sandbox);
      } finally {
        this.#isPreparing = false;
        this.#busy.delete(sandbox);
        this.#idle.unshift(sandbox);
        this.#serve();
      }
      if (this.#idle.length + this.#busy.size < this.#size) await breathe();
    }
  }
}
