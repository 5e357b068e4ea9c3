import * as pako from 'pako';

export interface Format {
  compresses: boolean;
  /** zlib's way of naming a wrapper: negative for none, 16 more for gzip, 32 more for either. */
  windowBits(size: number): number;
}

export interface Options {
  level?: number;
  memLevel?: number;
  strategy?: 0;
  windowBits?: number;
  flush?: FlushMode;
  finishFlush?: FlushMode;
}

export type FlushMode = Parameters<typeof pako.zlibDeflate>[1];

const CHUNK_BYTES = 16 * 1024;
const DEFLATED = 8;
const GZIP_MAGIC = 0x1f;
const CODES: Record<number, string> = {
  2: 'Z_NEED_DICT',
  [-2]: 'Z_STREAM_ERROR',
  [-3]: 'Z_DATA_ERROR',
  [-5]: 'Z_BUF_ERROR',
};

const zlibError = (errno: number, message: string): Error =>
  Object.assign(new Error(message), { errno, code: CODES[errno] });

/** Returns a function that feeds zlib some input and gives back the output so far. */
export function createCodec(
  format: Format,
  options: Options,
): (input: Uint8Array, flush: FlushMode) => Buffer {
  const { level = -1, memLevel = 8, strategy = 0 } = options;
  const bits = format.windowBits(options.windowBits || 15);
  const state = new pako.ZStream();
  const started = format.compresses
    ? pako.zlibDeflateInit2(state, level, DEFLATED, bits, memLevel, strategy)
    : pako.zlibInflateInit2(state, bits);
  if (started !== pako.Z_OK) throw zlibError(started, 'Invalid compression options');
  const step = format.compresses ? pako.zlibDeflate : pako.zlibInflate;
  let ended = false;

  return (input, flush) => {
    const output: Uint8Array[] = [];
    Object.assign(state, { input, next_in: 0, avail_in: input.length });
    do {
      if (ended) {
        // A gzip file may hold several members, one after another.
        if (format.compresses || bits < 16 || input[state.next_in] !== GZIP_MAGIC) break;
        pako.zlibInflateReset(state);
      }
      Object.assign(state, {
        output: new Uint8Array(CHUNK_BYTES),
        next_out: 0,
        avail_out: CHUNK_BYTES,
      });
      const status = step(state, flush);
      output.push(state.output.subarray(0, state.next_out));
      ended = status === pako.Z_STREAM_END;
      if (!ended && status !== pako.Z_OK && status !== pako.Z_BUF_ERROR)
        throw zlibError(status, state.msg);
    } while (state.avail_out === 0 || (ended && state.avail_in > 0));
    if (flush === pako.Z_FINISH && !ended)
      throw zlibError(pako.Z_BUF_ERROR, 'unexpected end of file');
    return Buffer.concat(output);
  };
}
