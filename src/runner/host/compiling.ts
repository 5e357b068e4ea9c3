import { isScript } from '../is-script.ts';
import { probesOf, type Compiled, type CompiledFiles, type CompileTask } from '../protocol.ts';
import type { RunRequest } from '../types.ts';
import { checkInput } from './check-input.ts';
import type { Downloads } from './downloads.ts';
import { chunksFor, wantsCoverage } from './needs.ts';
import { Sandbox } from './sandbox.ts';

const CACHED_FILES = 120;

/** Compiles in a worker of its own, which no test can spoil or stall, and remembers by content. */
export class Compiler {
  #downloads: Downloads;
  #sandbox?: Sandbox;
  #cache = new Map<string, Promise<Compiled>>();
  #anticipated?: RunRequest;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(downloads: Downloads) {
    this.#downloads = downloads;
  }

  async compile(request: RunRequest): Promise<CompiledFiles> {
    const coverage = wantsCoverage(request);
    const scripts = Object.entries(request.files).filter(([file]) => isScript(file));
    const entries = scripts.map(async ([file, source]) => {
      const task = { file, source, probes: probesOf(request, file) };
      const [plain, instrumented] = await Promise.all([
        this.#compileOnce({ ...task, instrument: false }),
        coverage && !/\.(test|spec)\.\w+$/.test(file)
          ? this.#compileOnce({ ...task, instrument: true })
          : undefined,
      ]);
      return [file, { plain, instrumented }];
    });
    return Object.fromEntries(await Promise.all(entries));
  }

  /** Edits that arrive while one is being compiled are skipped, all but the last. */
  anticipate(request: RunRequest): void {
    const isBusy = this.#anticipated !== undefined;
    this.#anticipated = request;
    if (!isBusy) void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    for (let done: RunRequest | undefined; this.#anticipated && this.#anticipated !== done;) {
      done = this.#anticipated;
      try {
        checkInput(done.files);
        await this.compile(done);
      } catch {
        // A run meets the same fault again, and explains it.
      }
    }
    this.#anticipated = undefined;
  }

  close(): void {
    this.#sandbox?.end();
  }

  #compileOnce(task: CompileTask): Promise<Compiled> {
    const key = JSON.stringify(task);
    let compiled = this.#cache.get(key);
    if (!compiled) {
      compiled = this.#queue.then(() => this.#send(task));
      this.#queue = compiled.catch(() => this.#cache.delete(key));
    }
    this.#cache.delete(key);
    this.#cache.set(key, compiled);
    for (const [oldest] of this.#cache)
      if (this.#cache.size > CACHED_FILES) this.#cache.delete(oldest);
    return compiled;
  }

  async #send(task: CompileTask): Promise<Compiled> {
    if (!this.#sandbox || this.#sandbox.ended) this.#sandbox = new Sandbox(this.#downloads);
    const sandbox = this.#sandbox;
    const modules = ['compiler', ...(task.instrument ? ['istanbul'] : [])];
    await sandbox.load(chunksFor(modules, await this.#downloads.manifest(), false), modules);
    const reply = await sandbox.send({ type: 'compile', task });
    if (reply.type !== 'compiled') throw new Error(`The compiler answered "${reply.type}".`);
    return reply.result;
  }
}
