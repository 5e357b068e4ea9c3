import type EventEmitter from 'node:events';
import { checkpoint, loopEvents } from '../kernel/event-loop.ts';
import { restore } from '../kernel/guard.ts';
import { process } from '../kernel/process.ts';
import { timerFunctions } from '../kernel/timers.ts';
import { openBuiltIns } from './built-ins.ts';

const emitter = process as unknown as EventEmitter;
const NativePromise = Promise;

export interface Isolated {
  /** What the work threw, or left for nobody to catch. */
  thrown: unknown[];
  /** False if it changed the worker in a way that cannot be undone. */
  whole: boolean;
}

/** Does some work, and then undoes whatever it did to the worker. */
export async function isolate(work: () => Promise<void>): Promise<Isolated> {
  const thrown: unknown[] = [];
  const outer = { ...loopEvents };
  const dropTasks = checkpoint();
  const closeBuiltIns = openBuiltIns();
  loopEvents.uncaught = (error) =>
    void (emitter.emit('uncaughtException', error) || thrown.push(error));
  loopEvents.rejected = (reason, promise) =>
    void (emitter.emit('unhandledRejection', reason, promise) || thrown.push(reason));
  loopEvents.handled = (promise) => void emitter.emit('rejectionHandled', promise);
  try {
    await work();
  } catch (error) {
    thrown[thrown.length] = error;
  }
  emitter.removeAllListeners();
  // Jest too lets the loop turn once, which is when Node notices a stray rejection.
  await new NativePromise((resolve) => timerFunctions.setImmediate(resolve));
  closeBuiltIns();
  dropTasks();
  Object.assign(loopEvents, outer);
  return { thrown, whole: restore() };
}
