import { addImmediate, addTick, addTimer, cancel, loopEvents, type Task } from './event-loop.ts';
import { web } from './natives.ts';
import { outerErrors } from './outer-errors.ts';

type Callback = (...args: unknown[]) => void;

const MAX_DELAY = 2 ** 31 - 1;
const byNumber = new Map<string, Timeout>();
let lastNumber = 0;

export const timerEvents: { set?: (timer: Timeout) => void; fired?: (timer: Timeout) => void } = {};

function requireFunction(callback: unknown): void {
  if (typeof callback === 'function') return;
  const shown = typeof callback === 'string' ? `'${callback}'` : String(callback);
  let received = `type ${typeof callback} (${shown})`;
  if (callback === undefined || callback === null) received = shown;
  else if (typeof callback === 'object') received = `an instance of ${callback.constructor?.name}`;
  const message = `The "callback" argument must be of type function. Received ${received}`;
  throw Object.assign(new outerErrors.TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' });
}

/** Nothing here keeps a process alive, so being referenced is only a flag. */
class Handle {
  #referenced = true;
  ref(): this {
    this.#referenced = true;
    return this;
  }
  unref(): this {
    this.#referenced = false;
    return this;
  }
  hasRef(): boolean {
    return this.#referenced;
  }
}

export class Timeout extends Handle {
  _idleTimeout: number;
  _repeat: number | null;
  _destroyed = false;
  #task?: Task;
  #closed = false;
  #number = ++lastNumber;
  #fire: () => void;

  constructor(callback: Callback, delay: unknown, args: unknown[], repeats: boolean) {
    super();
    requireFunction(callback);
    const ms = Number(delay);
    this._idleTimeout = ms >= 1 && ms <= MAX_DELAY ? Math.trunc(ms) : 1;
    this._repeat = repeats ? this._idleTimeout : null;
    this.#fire = () => {
      timerEvents.fired?.(this);
      try {
        Reflect.apply(callback, this, args);
      } finally {
        if (repeats) this.refresh();
        else this._destroyed = !this.#task?.waiting;
      }
    };
    this.refresh();
    timerEvents.set?.(this);
  }

  refresh(): this {
    if (this.#closed) return this;
    if (this.#task) cancel(this.#task);
    this._destroyed = false;
    this.#task = addTimer(this.#fire, this._idleTimeout, this._repeat !== null);
    return this;
  }

  close(): this {
    if (this.#task) cancel(this.#task);
    this.#closed = this._destroyed = true;
    byNumber.delete(String(this.#number));
    return this;
  }

  [Symbol.toPrimitive](): number {
    byNumber.set(String(this.#number), this);
    return this.#number;
  }
}

class Immediate extends Handle {
  #task: Task;
  constructor(callback: Callback, args: unknown[]) {
    super();
    requireFunction(callback);
    this.#task = addImmediate(() => Reflect.apply(callback, this, args));
  }
  static clear(immediate: unknown): void {
    if (immediate instanceof Immediate) cancel(immediate.#task);
  }
}

function clear(timer: unknown): void {
  if (timer instanceof Timeout) timer.close();
  else if (typeof timer !== 'object') byNumber.get(String(timer))?.close();
}

export const timerFunctions = {
  setTimeout: (callback: Callback, delay?: unknown, ...args: unknown[]): Timeout =>
    new Timeout(callback, delay, args, false),
  setInterval: (callback: Callback, delay?: unknown, ...args: unknown[]): Timeout =>
    new Timeout(callback, delay, args, true),
  setImmediate: (callback: Callback, ...args: unknown[]): Immediate =>
    new Immediate(callback, args),
  clearTimeout: (timer: unknown): void => clear(timer),
  clearInterval: (timer: unknown): void => clear(timer),
  clearImmediate: (immediate: unknown): void => Immediate.clear(immediate),
};

const promisified = Symbol.for('nodejs.util.promisify.custom');
Object.defineProperty(timerFunctions.setTimeout, promisified, {
  value: (delay: unknown, value: unknown) =>
    new Promise((resolve) => timerFunctions.setTimeout(resolve, delay, value)),
});
Object.defineProperty(timerFunctions.setImmediate, promisified, {
  value: (value: unknown) => new Promise((resolve) => timerFunctions.setImmediate(resolve, value)),
});

export function nextTick(callback: Callback, ...args: unknown[]): void {
  requireFunction(callback);
  addTick(() => Reflect.apply(callback, undefined, args));
}

export function queueMicrotask(callback: Callback): void {
  requireFunction(callback);
  web.queueMicrotask(() => {
    try {
      callback();
    } catch (error) {
      loopEvents.uncaught(error);
    }
  });
}

export function forgetTimerNumbers(): void {
  byNumber.clear();
}

export const TIMER_PROTOTYPES = [Handle.prototype, Timeout.prototype, Immediate.prototype];
