import { BufferedConsole } from '@jest/console';
import { callers, inProject } from '../kernel/stacks.ts';
import { LIMITS, withCommas } from '../limits.ts';
import type { ConsoleEntry } from '../types.ts';
import type { Halt } from './stopping.ts';

export type Print = (type: string, message: string) => void;

/** Collects what a run prints, up to the limits. */
export class Output {
  /** The `index` of the test that is running. */
  test?: number;
  #entries: ConsoleEntry[] = [];
  #count = 0;
  #characters = 0;
  #halt: Halt;

  constructor(halt: Halt) {
    this.#halt = halt;
  }

  print: Print = (type, message) => {
    this.#characters += message.length;
    if (++this.#count > LIMITS.outputEntries || this.#characters > LIMITS.outputCharacters) {
      const limit = `${withCommas(LIMITS.outputEntries)} messages or ${withCommas(LIMITS.outputCharacters)} characters`;
      return this.#halt(
        'output',
        `The run printed more than ${limit}, and was stopped. Look for a console.log inside a loop.`,
      );
    }
    const location = callers().map(inProject).find(Boolean);
    this.#entries.push({ type, message, location, test: this.test });
  };

  /** What was printed since the last time. */
  take(): ConsoleEntry[] {
    return this.#entries.splice(0);
  }
}

/** Jest's own console, which hands each message on instead of keeping it. */
export function createConsole(print: Print): Console {
  const write = (text: string): void => print('log', text.trimEnd());
  const console = new BufferedConsole();
  Reflect.set(console, '_buffer', { push: ({ message }: { message: string }) => write(message) });
  Reflect.set(console, '_log', (type: string, message: string) =>
    print(type, '  '.repeat(Reflect.get(console, '_groupDepth')) + message),
  );
  return console as unknown as Console;
}
