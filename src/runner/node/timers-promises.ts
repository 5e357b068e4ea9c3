import { abortError } from './support/errors.ts';

interface Options {
  signal?: AbortSignal;
}

/** `start` begins the wait and returns the function that cancels it. */
function wait<Value>(
  value: Value,
  { signal }: Options,
  start: (done: () => void) => () => void,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal);
    const abort = (): void => {
      cancel();
      reject(abortError(signal as AbortSignal));
    };
    const cancel = start(() => {
      signal?.removeEventListener('abort', abort);
      resolve(value);
    });
    signal?.addEventListener('abort', abort, { once: true });
  });
}

const sleep = <Value>(delay?: number, value?: Value, options: Options = {}): Promise<unknown> =>
  wait(value, options, (done) => clearTimeout.bind(null, setTimeout(done, delay)));

const nextTurn = <Value>(value?: Value, options: Options = {}): Promise<unknown> =>
  wait(value, options, (done) => clearImmediate.bind(null, setImmediate(done)));

export default {
  setTimeout: sleep,
  setImmediate: nextTurn,
  async *setInterval(delay?: number, value?: unknown, options?: Options): AsyncGenerator<unknown> {
    for (;;) yield await sleep(delay, value, options);
  },
  scheduler: {
    wait: (delay: number, options?: Options) => sleep(delay, undefined, options),
    yield: () => nextTurn(),
  },
};
