const readline = require('readline/promises');
const { Readable, Writable, Transform, PassThrough, pipeline, finished } = require('stream');
const consumers = require('stream/consumers');
const promises = require('stream/promises');
const util = require('util');
const zlib = require('zlib');
const probe = require('./probe');

const upper = () =>
  new Transform({ transform: (chunk, _, done) => done(null, `${chunk}`.toUpperCase()) });
const long = 'tide '.repeat(20000);

probe({
  pipe: () => consumers.text(Readable.from(['a', 'b']).pipe(upper())),
  helpers: () =>
    Readable.from([1, 2, 3])
      .map((n) => n * 2)
      .filter((n) => n > 2)
      .toArray(),
  'a failing pipeline': () =>
    promises.pipeline(['a'], new Writable({ write: (_, __, done) => done(new Error('full')) })),
  'a promisified pipeline': () => util.promisify(pipeline)(['a'], new PassThrough().resume()),
  'premature close': () => util.promisify(finished)(new PassThrough().destroy()),
  'write after end': () =>
    new Promise((_, fail) => new PassThrough().on('error', fail).end().write('a')),
  'a number as a chunk': () => new PassThrough().write(5),
  backpressure: () => [
    new PassThrough().readableHighWaterMark,
    new Writable({ highWaterMark: 1, write() {} }).write('ab'),
  ],
  'events come before timers': async () => {
    const order = [];
    setImmediate(() => order.push('immediate'));
    new PassThrough()
      .end('a')
      .resume()
      .on('close', () => order.push('close'));
    await new Promise(setImmediate);
    return order;
  },
  'web streams': () =>
    consumers.json(Readable.fromWeb(Readable.toWeb(Readable.from([Buffer.from('[1]')])))),
  question: async () => {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const lines = readline.createInterface({ input, output });
    const answer = lines.question('Name? ');
    input.end('Ada\n');
    return [await answer, String(output.read())];
  },
  'gzip and back': () => [
    zlib.gunzipSync(zlib.gzipSync(long)).toString() === long,
    zlib.gzipSync('a').subarray(0, 3),
  ],
  'deflate, promised': async () =>
    String(zlib.unzipSync(await util.promisify(zlib.deflate)('keel'))),
  'two gzip members': () =>
    String(zlib.gunzipSync(Buffer.concat([zlib.gzipSync('a'), zlib.gzipSync('b')]))),
  'gzip streams': async () =>
    (
      await consumers.text(
        Readable.from([long, long]).pipe(zlib.createGzip()).pipe(zlib.createGunzip()),
      )
    ).length,
  'a flush': async () => {
    const gzip = zlib.createGzip();
    gzip.write('early');
    gzip.flush();
    return String(await new Promise((done) => gzip.pipe(zlib.createGunzip()).once('data', done)));
  },
  'not gzip': () => zlib.gunzipSync('plain text'),
  'cut short': () => util.promisify(zlib.gunzip)(zlib.gzipSync(long).subarray(0, 30)),
});
