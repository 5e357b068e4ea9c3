import { LIMITS } from '../limits.ts';
import type { Progress, Reply, ToWorker } from '../protocol.ts';
import type { Downloads } from './downloads.ts';
import { openFrame, type Frame } from './frame.ts';
import { readMessage } from './messages.ts';
import { cancelled, OUT_OF_MEMORY, Stopped } from './stopped.ts';

const TICK_MS = 250;
const TICKS_A_SECOND = 1000 / TICK_MS;
const STALLED = `The code ran for ${LIMITS.stallSeconds} seconds without a pause, and was stopped. Look for a loop or a chain of promises that never ends, or data that grows without end.`;
const TOO_LONG = `The run took more than ${LIMITS.runSeconds} seconds, and was stopped. Look for tests that wait for real time.`;
const BROKEN = 'The test runner stopped unexpectedly. Try again.';

/** Every sandbox of a page. A browser keeps them in one process, so they all end together. */
const open = new Set<Sandbox>();

/** One worker, which handles one message at a time. */
export class Sandbox {
  #downloads: Downloads;
  #frame?: Frame;
  #chunks = new Set<string>();
  #evaluated = new Set<string>();
  #fail?: (stopped: Stopped) => void;
  ended = false;

  constructor(downloads: Downloads) {
    this.#downloads = downloads;
    open.add(this);
  }

  /** Starts the worker if need be, gives it the chunks that it lacks, and evaluates modules. */
  async load(chunks: string[], modules: string[]): Promise<void> {
    const missing = chunks.filter((chunk) => !this.#chunks.has(chunk));
    const evaluate = modules.filter((id) => !this.#evaluated.has(id));
    if (missing.length === 0 && evaluate.length === 0) return;
    const downloads = this.#downloads;
    const isNew = this.#chunks.size === 0;
    const [texts, manifest] = await Promise.all([
      Promise.all(missing.map((chunk) => downloads.text(chunk))),
      downloads.manifest(),
      downloads.kernel().then((kernel) => {
        if (!this.ended)
          this.#frame ??= openFrame(kernel, () => this.end(new Stopped('crash', BROKEN)));
      }),
    ]);
    await this.send({
      type: 'load',
      manifest: isNew ? manifest : undefined,
      chunks: texts,
      evaluate,
    });
    for (const chunk of missing) this.#chunks.add(chunk);
    for (const id of evaluate) this.#evaluated.add(id);
  }

  /** Rejects with `Stopped`, and ends the worker, if it does not come to a reply. */
  send(message: ToWorker, onProgress?: (progress: Progress) => void): Promise<Reply> {
    const frame = this.#frame;
    if (!frame || this.ended) return Promise.reject(new Stopped('crash', BROKEN));
    const isRun = message.type === 'run';
    return new Promise((resolve, reject) => {
      // Ticks, not the clock, so that a laptop's sleep does not count against a run.
      let ticks = 0;
      let heardAt = 0;
      const watchdog = setInterval(async () => {
        const silence = ++ticks - heardAt;
        if (ticks > LIMITS.runSeconds * TICKS_A_SECOND) {
          this.end(isRun ? new Stopped('time', TOO_LONG) : new Stopped('crash', BROKEN));
        } else if (silence % (LIMITS.stallSeconds * TICKS_A_SECOND) === 0) {
          const askedAt = ticks;
          const isAlive = await frame.isAlive();
          if (this.#fail !== fail || ticks - heardAt < silence) return;
          // A slow answer means that the frame's whole process was paused, and not that the code loops.
          if (isAlive && ticks - askedAt > 1) heardAt = ticks;
          else if (isAlive && isRun) this.end(new Stopped('time', STALLED));
          if (!isAlive && this.#chunks.size > 0) this.#loseProcess(isRun);
        }
      }, TICK_MS);
      const settle = (): void => {
        clearInterval(watchdog);
        frame.port.onmessage = null;
        this.#fail = undefined;
      };
      const fail = (this.#fail = (stopped: Stopped): void => {
        settle();
        reject(stopped);
      });
      frame.port.onmessage = ({ data }) => {
        heardAt = ticks;
        const heard = readMessage(data);
        if (!heard) return this.end(new Stopped('crash', BROKEN));
        if (heard.type === 'stop')
          return this.end(new Stopped(heard.stop.reason, heard.stop.message));
        if (heard.type === 'alive' || heard.type === 'at' || heard.type === 'file')
          return onProgress?.(heard);
        settle();
        resolve(heard);
      };
      frame.port.postMessage(message);
    });
  }

  #loseProcess(wasRunning: boolean): void {
    if (wasRunning) this.end(new Stopped('memory', OUT_OF_MEMORY));
    for (const sandbox of open) sandbox.end(new Stopped('crash', BROKEN));
  }

  end(why = cancelled()): void {
    if (this.ended) return;
    this.ended = true;
    open.delete(this);
    this.#frame?.remove();
    this.#fail?.(why);
  }
}
