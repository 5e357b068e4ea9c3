import stream from 'node:stream';
import { toBytes } from '../support/bytes.ts';
import { takeCallback, type Callback } from '../support/functions.ts';
import { unavailable } from '../support/unavailable.ts';
import { withCallback } from '../support/with-callback.ts';
import { createCodec, type FlushMode, type Format, type Options } from './codec.ts';

const constants = {
  Z_NO_FLUSH: 0,
  Z_PARTIAL_FLUSH: 1,
  Z_SYNC_FLUSH: 2,
  Z_FULL_FLUSH: 3,
  Z_FINISH: 4,
  Z_BLOCK: 5,
  Z_OK: 0,
  Z_STREAM_END: 1,
  Z_DATA_ERROR: -3,
  Z_BUF_ERROR: -5,
  Z_NO_COMPRESSION: 0,
  Z_BEST_SPEED: 1,
  Z_BEST_COMPRESSION: 9,
  Z_DEFAULT_COMPRESSION: -1,
  Z_DEFAULT_STRATEGY: 0,
  Z_DEFAULT_WINDOWBITS: 15,
  Z_DEFAULT_CHUNK: 16384,
  Z_DEFAULT_MEMLEVEL: 8,
} as const;

const FORMATS: Record<string, Format> = {
  Deflate: { compresses: true, windowBits: (size) => size },
  Inflate: { compresses: false, windowBits: (size) => size },
  DeflateRaw: { compresses: true, windowBits: (size) => -Math.max(size, 9) },
  InflateRaw: { compresses: false, windowBits: (size) => -size },
  Gzip: { compresses: true, windowBits: (size) => size + 16 },
  Gunzip: { compresses: false, windowBits: (size) => size + 16 },
  Unzip: { compresses: false, windowBits: (size) => size + 32 },
};
const INPUT_KINDS = 'of type string or an instance of Buffer, TypedArray, DataView, or ArrayBuffer';

class Zlib extends stream.Transform {
  bytesWritten = 0;
  readonly #format: Format;
  readonly #options: Options;
  /** A flush waits its turn among the writes, as an empty chunk. */
  readonly #flushes = new WeakMap<Buffer, FlushMode>();
  #codec: ReturnType<typeof createCodec>;

  constructor(format: Format, options: Options = {}) {
    super();
    this.#format = format;
    this.#options = options;
    this.#codec = createCodec(format, options);
  }

  #feed(chunk: Buffer, mode: FlushMode, done: Callback): void {
    setImmediate(() => {
      let output: Buffer;
      try {
        output = this.#codec(chunk, mode);
      } catch (error) {
        return done(error as Error);
      }
      this.bytesWritten += chunk.length;
      if (output.length > 0) this.push(output);
      done();
    });
  }

  override _transform(chunk: Buffer, _: string, done: Callback): void {
    this.#feed(
      chunk,
      this.#flushes.get(chunk) ?? this.#options.flush ?? constants.Z_NO_FLUSH,
      done,
    );
  }

  override _flush(done: Callback): void {
    this.#feed(Buffer.alloc(0), this.#options.finishFlush ?? constants.Z_FINISH, done);
  }

  flush(...args: unknown[]): void {
    const done = takeCallback(args);
    if (this.writableEnded) return void (done && process.nextTick(done));
    const marker = Buffer.alloc(0);
    this.#flushes.set(marker, (args[0] as FlushMode | undefined) ?? constants.Z_FULL_FLUSH);
    this.write(marker, done);
  }

  reset(): void {
    this.#codec = createCodec(this.#format, this.#options);
  }

  close(done?: Callback): void {
    if (done) stream.finished(this, done);
    this.destroy();
  }
}

function membersFor([name, format]: [string, Format]): [string, unknown][] {
  class Stream extends Zlib {
    constructor(options?: Options) {
      super(format, options);
    }
  }
  const convert = (input: unknown, options: Options = {}): Buffer =>
    createCodec(format, options)(
      toBytes('buffer', input, 'utf8', INPUT_KINDS),
      options.finishFlush ?? constants.Z_FINISH,
    );
  const method = name.charAt(0).toLowerCase() + name.slice(1);
  return [
    [name, Object.defineProperty(Stream, 'name', { value: name })],
    [`create${name}`, (options?: Options) => new Stream(options)],
    [method, withCallback(convert)],
    [`${method}Sync`, convert],
  ];
}

export default {
  ...Object.fromEntries(Object.entries(FORMATS).flatMap(membersFor)),
  ...constants,
  constants,
  ...unavailable(
    'zlib',
    `brotliCompress brotliCompressSync brotliDecompress brotliDecompressSync createBrotliCompress
    createBrotliDecompress zstdCompress zstdCompressSync zstdDecompress zstdDecompressSync
    createZstdCompress createZstdDecompress crc32`,
  ),
};
