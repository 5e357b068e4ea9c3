import util from 'node:util';
import { drawTable } from './console-table.ts';

interface Output {
  write(text: string): unknown;
}

/** Jest's console extends this, and replaces all but `table` and `trace`. */
class Console {
  #out: Output;
  #err: Output;
  #indent = '';
  #counts = new Map<string, number>();
  #starts = new Map<string, number>();

  constructor(out: Output | { stdout: Output; stderr?: Output }, err?: Output) {
    const streams = 'stdout' in out ? out : { stdout: out, stderr: err };
    this.#out = streams.stdout;
    this.#err = streams.stderr ?? streams.stdout;
    for (const name of Object.getOwnPropertyNames(Console.prototype)) {
      if (name === 'constructor') continue;
      const bound = (Reflect.get(this, name) as () => void).bind(this);
      Reflect.set(this, name, Object.defineProperty(bound, 'name', { value: name }));
    }
  }

  #print(output: Output, args: unknown[]): void {
    output.write(`${util.format(...args).replace(/^/gm, this.#indent)}\n`);
  }
  log(...args: unknown[]): void {
    this.#print(this.#out, args);
  }
  info(...args: unknown[]): void {
    this.#print(this.#out, args);
  }
  debug(...args: unknown[]): void {
    this.#print(this.#out, args);
  }
  dirxml(...args: unknown[]): void {
    this.#print(this.#out, args);
  }
  warn(...args: unknown[]): void {
    this.#print(this.#err, args);
  }
  error(...args: unknown[]): void {
    this.#print(this.#err, args);
  }
  dir(value: unknown, options?: object): void {
    this.log(util.inspect(value, options));
  }
  table(data: unknown, columns?: string[]): void {
    this.log(typeof data === 'object' && data ? drawTable(data, columns) : data);
  }
  trace(...args: unknown[]): void {
    const trace = { name: 'Trace', message: util.format(...args), stack: '' };
    Error.captureStackTrace(trace, Console.prototype.trace);
    this.error(trace.stack);
  }
  assert(holds: unknown, ...args: unknown[]): void {
    if (!holds) this.warn(`Assertion failed${args.length ? `: ${util.format(...args)}` : ''}`);
  }
  count(label = 'default'): void {
    this.#counts.set(label, (this.#counts.get(label) ?? 0) + 1);
    this.log(`${label}: ${this.#counts.get(label)}`);
  }
  countReset(label = 'default'): void {
    this.#counts.delete(label);
  }
  group(...args: unknown[]): void {
    if (args.length > 0) this.log(...args);
    this.#indent += '  ';
  }
  groupCollapsed(...args: unknown[]): void {
    this.group(...args);
  }
  groupEnd(): void {
    this.#indent = this.#indent.slice(2);
  }
  time(label = 'default'): void {
    this.#starts.set(label, performance.now());
  }
  timeLog(label = 'default', ...args: unknown[]): void {
    const start = this.#starts.get(label);
    if (start !== undefined)
      this.log(`${label}: ${(performance.now() - start).toFixed(3)}ms`, ...args);
  }
  timeEnd(label = 'default'): void {
    this.timeLog(label);
    this.#starts.delete(label);
  }
  clear(): void {
    // Node clears only a terminal.
  }
}

export default Object.assign(new Console(process.stdout, process.stderr), { Console });
