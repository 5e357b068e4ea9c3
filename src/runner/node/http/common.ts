import { HTTPParser } from 'http-parser-js';
import { METHODS } from './vocabulary.ts';

const Parser = HTTPParser as unknown as Record<string, unknown> & {
  methods: string[];
  prototype: object;
};

// Reading this constant is how the package learns to call back as today's Node does.
void Parser.kOnExecute;
Object.assign(Parser, {
  encoding: 'latin1',
  maxHeaderSize: 16 * 1024,
  kOnMessageBegin: 0,
  kOnTimeout: 6,
});
Parser.methods.push(...METHODS.filter((method) => !Parser.methods.includes(method)));

// Node's parser skips a callback that is unset, and nock unsets them in the middle of a message.
for (const name of ['kOnHeaders', 'kOnHeadersComplete', 'kOnBody', 'kOnMessageComplete']) {
  const slot = Symbol(name);
  Object.defineProperty(Parser.prototype, Parser[name] as number, {
    get() {
      return this[slot] ?? (() => undefined);
    },
    set(callback) {
      this[slot] = callback;
    },
  });
}

// The package counts all of the last chunk, body included, towards the next message's head.
const { nextRequest } = Parser.prototype as { nextRequest(): void };
Object.assign(Parser.prototype, {
  nextRequest(this: { headerSize: number; offset: number }): void {
    nextRequest.call(this);
    this.headerSize = -this.offset;
  },
});

/** `_http_common`, from which nock takes its parser. */
export default { HTTPParser, methods: Parser.methods };
