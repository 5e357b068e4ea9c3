import type EventEmitter from 'node:events';
import { abortError, invalidType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';

type Source = EventEmitter | EventTarget;
interface Options {
  signal?: AbortSignal;
  close?: string[];
}

function listen(source: Source, name: string, listener: AnyFunction): () => void {
  if (typeof (source as EventEmitter | undefined)?.on === 'function') {
    (source as EventEmitter).on(name, listener);
    return () => (source as EventEmitter).removeListener(name, listener);
  }
  if (!source || !('addEventListener' in Object(source))) {
    throw invalidType('emitter', 'an instance of EventEmitter', source);
  }
  (source as EventTarget).addEventListener(name, listener);
  return () => (source as EventTarget).removeEventListener(name, listener);
}

/** Listens for an event, for errors and for an abort. Returns the function that stops all three. */
function watch(
  source: Source,
  name: string,
  { signal }: Options,
  handlers: { event: AnyFunction; failure: AnyFunction },
): (() => void)[] {
  if (signal?.aborted) throw abortError(signal);
  const stops = [listen(source, name, handlers.event)];
  if (name !== 'error' && 'on' in source) stops.push(listen(source, 'error', handlers.failure));
  if (signal) stops.push(listen(signal, 'abort', () => handlers.failure(abortError(signal))));
  return stops;
}

export function once(source: Source, name: string, options: Options = {}): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    const settle = (how: AnyFunction, value: unknown): void => {
      for (const stop of stops) stop();
      how(value);
    };
    const stops = watch(source, name, options, {
      event: (...args) => settle(resolve, args),
      failure: (error) => settle(reject, error),
    });
  });
}

export function on(
  source: Source,
  name: string,
  options: Options = {},
): AsyncIterableIterator<unknown[]> {
  const events: unknown[][] = [];
  const waiting: (() => void)[] = [];
  const failures: unknown[] = [];
  let finished = false;
  const finish = (): void => {
    finished = true;
    for (const stop of [...stops.splice(0), ...waiting.splice(0)]) stop();
  };
  const stops = watch(source, name, options, {
    event(...args) {
      events.push(args);
      waiting.shift()?.();
    },
    failure(error) {
      failures.push(error);
      finish();
    },
  });
  for (const closing of options.close ?? []) stops.push(listen(source, closing, finish));

  return {
    async next() {
      if (events.length === 0 && !finished) await new Promise<void>((wake) => waiting.push(wake));
      const value = events.shift();
      if (value) return { value, done: false };
      if (failures.length > 0) throw failures.pop();
      return { value: undefined, done: true };
    },
    async return() {
      finish();
      return { value: undefined, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function addAbortListener(signal: AbortSignal, listener: AnyFunction): object {
  if (signal.aborted) queueMicrotask(listener);
  else signal.addEventListener('abort', listener, { once: true });
  const dispose = Symbol.dispose ?? Symbol.for('nodejs.dispose');
  return { [dispose]: () => signal.removeEventListener('abort', listener) };
}
