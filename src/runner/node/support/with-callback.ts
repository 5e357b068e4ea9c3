import { requireType } from './errors.ts';
import type { AnyFunction } from './functions.ts';

/**
 * The callback form of a function that works at once. As in Node, bad arguments still throw, and
 * the callback waits for a later turn of the event loop.
 */
export function withCallback(work: AnyFunction): AnyFunction {
  return (...args: unknown[]) => {
    const done = args.pop() as AnyFunction;
    requireType('callback', done, 'function');
    try {
      setImmediate(done, null, work(...args));
    } catch (error) {
      if (error instanceof TypeError || error instanceof RangeError) throw error;
      setImmediate(done, error);
    }
  };
}
