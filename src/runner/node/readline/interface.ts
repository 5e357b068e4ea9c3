import EventEmitter from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { nodeError } from '../support/errors.ts';
import { takeCallback } from '../support/functions.ts';
import { notAvailable } from '../support/unavailable.ts';

export interface Options {
  input: Readable;
  output?: Writable;
  prompt?: string;
  terminal?: boolean;
  signal?: AbortSignal;
}

/** Reads a stream line by line. There is no terminal, so no line editing. */
export class Interface extends EventEmitter {
  input: Readable;
  output: Writable | undefined;
  terminal = false;
  closed = false;
  #prompt: string;
  #partial = '';
  #afterReturn = false;
  #onAnswer: ((answer: string) => void) | undefined;

  constructor(source: Options | Readable, output?: Writable) {
    super();
    const options: Options = 'input' in source ? source : { input: source, output };
    if (options.terminal) throw notAvailable('readline with a terminal');
    this.input = options.input;
    this.output = options.output;
    this.#prompt = options.prompt ?? '> ';
    const decoder = new StringDecoder('utf8');
    const listeners = Object.entries({
      data: (chunk: Buffer) => this.write(decoder.write(chunk)),
      error: (error: unknown) => this.emit('error', error),
      end: () => {
        if (this.#partial) this.emit('line', this.#partial);
        this.close();
      },
    });
    for (const [name, listener] of listeners) this.input.on(name, listener);
    this.once('close', () =>
      listeners.forEach(([name, listener]) => this.input.off(name, listener)),
    );
    options.signal?.addEventListener('abort', () => this.close());
    this.input.resume();
  }

  write(text: string): void {
    const fresh = this.#afterReturn ? text.replace(/^\n/, '') : text;
    this.#afterReturn = text.endsWith('\r');
    const lines = (this.#partial + fresh).split(/\r\n|[\n\r\u2028\u2029]/);
    this.#partial = lines.pop() ?? '';
    for (const line of lines) {
      const onAnswer = this.#onAnswer;
      this.#onAnswer = undefined;
      if (onAnswer) onAnswer(line);
      else this.emit('line', line);
    }
  }

  question(query: string, ...rest: unknown[]): unknown {
    if (this.closed) throw nodeError(Error, 'ERR_USE_AFTER_CLOSE', 'readline was closed');
    this.#onAnswer ??= takeCallback(rest);
    this.resume().output?.write(query);
    return undefined;
  }

  prompt(): void {
    this.resume().output?.write(this.#prompt);
  }

  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }

  getPrompt(): string {
    return this.#prompt;
  }

  pause(): this {
    this.input.pause();
    this.emit('pause');
    return this;
  }

  resume(): this {
    if (this.input.isPaused?.()) this.emit('resume');
    this.input.resume();
    return this;
  }

  close(): void {
    if (this.closed) return;
    this.pause().closed = true;
    this.emit('close');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    for await (const [line] of EventEmitter.on(this, 'line', { close: ['close'] })) yield line;
  }
}
