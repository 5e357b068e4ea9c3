import type NodeStream from 'node:stream';
import type { Readable, Writable } from 'node:stream';

type Pair = { readable: ReadableStream; writable: WritableStream };

/** `toWeb` and `fromWeb`, which the readable-stream package leaves out. */
export function addWebAdapters(stream: typeof NodeStream): void {
  function readableToWeb(source: Readable): ReadableStream {
    let cancelled = false;
    const objects = source.readableObjectMode;
    const strategy: QueuingStrategy = {
      highWaterMark: source.readableHighWaterMark,
      size: (chunk) => (objects ? 1 : chunk.length),
    };
    const start = (controller: ReadableStreamDefaultController): void => {
      source.pause().on('data', (chunk) => {
        if (cancelled) return;
        controller.enqueue(Buffer.isBuffer(chunk) && !objects ? new Uint8Array(chunk) : chunk);
        if (Number(controller.desiredSize) <= 0) source.pause();
      });
      stream.finished(source, { writable: false }, (error) => {
        if (error) controller.error(error);
        else if (!cancelled) controller.close();
      });
    };
    const cancel = (reason?: Error): void => {
      cancelled = true;
      source.destroy(reason);
    };
    return new ReadableStream({ start, cancel, pull: () => void source.resume() }, strategy);
  }

  function readableFromWeb(source: ReadableStream, options?: object): Readable {
    const reader = source.getReader();
    return new stream.Readable({
      ...options,
      read() {
        reader.read().then(
          ({ done, value }) => this.push(done ? null : value),
          (error) => this.destroy(error),
        );
      },
      destroy(error, done) {
        const finish = (): void => done(error);
        reader.cancel(error).then(finish, finish);
      },
    });
  }

  const writableToWeb = (sink: Writable): WritableStream =>
    new WritableStream({
      start: (controller) => void sink.on('error', (error) => controller.error(error)),
      write: (chunk) => new Promise((done) => sink.write(chunk, () => done())),
      close: () => new Promise((done) => sink.end(() => done())),
      abort: (reason) => void sink.destroy(reason),
    });

  function writableFromWeb(sink: WritableStream, options?: object): Writable {
    const writer = sink.getWriter();
    return new stream.Writable({
      ...options,
      write: (chunk, _, done) => void writer.write(chunk).then(() => done(), done),
      final: (done) => void writer.close().then(() => done(), done),
      destroy(error, done) {
        const finish = (): void => done(error);
        writer.abort(error).then(finish, finish);
      },
    });
  }

  Object.assign(stream.Readable, { toWeb: readableToWeb, fromWeb: readableFromWeb });
  Object.assign(stream.Writable, { toWeb: writableToWeb, fromWeb: writableFromWeb });
  Object.assign(stream.Duplex, {
    toWeb: (duplex: Readable & Writable): Pair => ({
      readable: readableToWeb(duplex),
      writable: writableToWeb(duplex),
    }),
    fromWeb: (pair: Pair, options?: object) =>
      stream.Duplex.from({
        readable: readableFromWeb(pair.readable, options),
        writable: writableFromWeb(pair.writable, options),
      } as never),
  });
}
