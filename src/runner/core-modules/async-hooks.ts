import { asyncFrame, type AsyncFrame } from '../kernel/async-frame.ts';
import { web } from '../kernel/natives.ts';

type Callback<T> = (...args: never[]) => T;

function within<T>(frame: AsyncFrame, callback: Callback<T>, self: unknown, args: unknown[]): T {
  const previous = asyncFrame.current;
  asyncFrame.current = frame;
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    asyncFrame.current = previous;
  }
}

class AsyncResource {
  #frame = asyncFrame.current;

  static bind<T>(callback: Callback<T>): Callback<T> {
    return new AsyncResource().bind(callback);
  }
  runInAsyncScope<T>(callback: Callback<T>, self?: unknown, ...args: unknown[]): T {
    return within(this.#frame, callback, self, args);
  }
  bind<T>(callback: Callback<T>, boundSelf?: unknown): Callback<T> {
    const frame = this.#frame;
    return function (this: unknown, ...args: unknown[]) {
      return within(frame, callback, boundSelf ?? this, args);
    };
  }
  emitDestroy(): this {
    return this;
  }
  asyncId = (): number => 0;
  triggerAsyncId = (): number => 0;
}

class AsyncLocalStorage {
  static bind = AsyncResource.bind;
  static snapshot(): Callback<unknown> {
    return AsyncResource.bind((callback: Callback<unknown>, ...args: never[]) => callback(...args));
  }
  getStore(): unknown {
    return asyncFrame.current.get(this);
  }
  enterWith(store: unknown): void {
    asyncFrame.current = new Map(asyncFrame.current).set(this, store);
  }
  disable(): void {
    this.enterWith(undefined);
  }
  exit(callback: Callback<unknown>, ...args: unknown[]): unknown {
    return this.run(undefined, callback, ...args);
  }
  /** For an async callback, the store stays in place from its first `await` until it ends. */
  run(store: unknown, callback: Callback<unknown>, ...args: unknown[]): unknown {
    const outside = asyncFrame.current;
    const inside = new Map(outside).set(this, store);
    let isAsync = false;
    web.queueMicrotask(() => {
      if (isAsync) asyncFrame.current = inside;
    });
    const result = within(inside, callback, undefined, args);
    if (!(result instanceof Promise)) return result;
    isAsync = true;
    return result.finally(() => {
      asyncFrame.current = outside;
    });
  }
}

const hook = { enable: (): object => hook, disable: (): object => hook };

export default {
  AsyncLocalStorage,
  AsyncResource,
  createHook: (): object => hook,
  executionAsyncId: (): number => 0,
  triggerAsyncId: (): number => 0,
  executionAsyncResource: (): object => ({}),
};
