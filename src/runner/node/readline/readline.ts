import type { Writable } from 'node:stream';
import { unavailable } from '../support/unavailable.ts';
import { Interface, type Options } from './interface.ts';

class PromisingInterface extends Interface {
  override question(query: string): Promise<string> {
    return new Promise((resolve) => super.question(query, resolve));
  }
}

export default {
  Interface,
  createInterface: (options: Options, output?: Writable) => new Interface(options, output),
  ...unavailable('readline', 'clearLine clearScreenDown cursorTo emitKeypressEvents moveCursor'),
  promises: {
    Interface: PromisingInterface,
    createInterface: (options: Options, output?: Writable) =>
      new PromisingInterface(options, output),
  },
};
