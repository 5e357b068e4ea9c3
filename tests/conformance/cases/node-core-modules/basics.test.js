const EventEmitter = require('events');
const os = require('os');
const path = require('path');
const querystring = require('querystring');
const { StringDecoder } = require('string_decoder');
const timers = require('timers/promises');
const url = require('url');
const util = require('util');
const probe = require('./probe');

describe('path', () =>
  probe({
    parts: () => [path.parse('/a/b.tar.gz'), path.format({ dir: 'a', name: 'b', ext: 'js' })],
    names: () => [
      path.basename('/a/b.js', '.js'),
      path.extname('.rc'),
      path.dirname('a'),
      path.join(),
    ],
    'join of undefined': () => path.join('a', undefined),
    'resolve of a number': () => path.resolve('a', 7),
    windows: () => {
      const { win32 } = path;
      return [
        win32.join('C:\\maps', '..', 'charts/bay.svg'),
        win32.parse('C:\\maps\\bay.svg'),
        win32.resolve('C:\\maps', 'D:\\x', 'y'),
        win32.relative('C:\\a\\b', 'C:\\a\\c'),
        [win32.dirname('C:\\a'), win32.basename('a\\b.js'), win32.normalize('a//b\\..\\c\\')],
        [
          win32.isAbsolute('C:a'),
          win32.isAbsolute('\\\\host\\share'),
          win32.format({ dir: 'C:\\a', base: 'b' }),
        ],
      ];
    },
  }));

describe('Buffer', () =>
  probe({
    base64url: () => [
      Buffer.from([251, 255]).toString('base64url'),
      Buffer.from('-_8', 'base64url'),
    ],
    'broken UTF-8': () => Buffer.from([0xe2, 0x82, 0x41, 0xff]).toString(),
    inspect: () => util.inspect({ bytes: Buffer.from('keel') }),
    numbers: () => [Buffer.from([1, 2, 3, 4]).readUInt32BE(), Buffer.from('abc').includes('bc')],
    'from a number': () => Buffer.from(5),
    'from undefined': () => Buffer.from(undefined),
    'from an object': () => Buffer.from({}),
    'from JSON': () => Buffer.from(Buffer.from('a').toJSON()),
    'unknown encoding': () => Buffer.from('a').toString('morse'),
    'negative size': () => Buffer.alloc(-1).length,
    'concat of strings': () => Buffer.concat(['a']),
    'length of a number': () => Buffer.byteLength(5),
    'reading past the end': () => Buffer.alloc(4).readUInt8(9),
    'a split character': () => {
      const decoder = new StringDecoder();
      return [decoder.write(Buffer.from([0xe2, 0x82])), decoder.end(Buffer.from([0xac]))];
    },
  }));

describe('events', () =>
  probe({
    'unheard error': () => new EventEmitter().emit('error', 'adrift'),
    'bad listener': () => new EventEmitter().on('ping'),
    'order and counts': () => {
      const [buoy, heard] = [new EventEmitter(), []];
      buoy.on('a', () => heard.push(1)).prependOnceListener('a', () => heard.push(0));
      return [
        buoy.emit('a'),
        buoy.emit('a'),
        buoy.emit('b'),
        heard,
        buoy.eventNames(),
        buoy.listenerCount('a'),
      ];
    },
    'old-style subclass': () => {
      function Buoy() {
        EventEmitter.call(this);
      }
      util.inherits(Buoy, EventEmitter);
      return [
        new Buoy() instanceof EventEmitter,
        EventEmitter.name,
        EventEmitter.defaultMaxListeners,
      ];
    },
    'once rejects on error': () => {
      const buoy = new EventEmitter();
      setImmediate(() => buoy.emit('error', new Error('sunk')));
      return EventEmitter.once(buoy, 'ping');
    },
    'once aborted': () =>
      EventEmitter.once(new EventEmitter(), 'ping', { signal: AbortSignal.abort() }),
    on: async () => {
      const [buoy, heard] = [new EventEmitter(), []];
      setImmediate(() => ['ping', 'ping', 'done'].forEach((name, n) => buoy.emit(name, n)));
      for await (const event of EventEmitter.on(buoy, 'ping', { close: ['done'] }))
        heard.push(event);
      return heard;
    },
    captureRejections: () => {
      const buoy = new EventEmitter({ captureRejections: true });
      buoy.on('ping', () => Promise.reject(new Error('late'))).emit('ping');
      return EventEmitter.once(buoy, 'error');
    },
  }));

describe('util', () =>
  probe({
    inspect: () =>
      util.inspect({ m: new Map([[1, { a: { b: { c: 1 } } }]]), f() {}, s: Symbol('s') }),
    format: () => util.format('%i%% of %o and %s', 4.7, [1], { a: 1 }, 'more'),
    'custom inspect': () => util.inspect({ [util.inspect.custom]: () => 'secret' }),
    types: () => [
      util.types.isDate(new Date()),
      util.types.isPromise({ then() {} }),
      util.types.isRegExp(/a/),
    ],
    'promisify of nothing': () => util.promisify(undefined),
    'promisified timer': () => util.promisify(setTimeout)(1, 'done'),
    callbackify: () => util.promisify(util.callbackify(() => Promise.reject(null)))(),
    isDeepStrictEqual: () => [
      util.isDeepStrictEqual([NaN], [NaN]),
      util.isDeepStrictEqual([1], ['1']),
    ],
    styleText: () => util.styleText(['bold', 'red'], 'x', { validateStream: false }),
    parseArgs: () =>
      util.parseArgs({
        args: ['-vn', '3', '--tag=a', '--tag', 'b', 'file', '--', '--raw'],
        allowPositionals: true,
        options: {
          verbose: { type: 'boolean', short: 'v' },
          count: { type: 'string', short: 'n' },
          tag: { type: 'string', multiple: true },
          mode: { type: 'string', default: 'fast' },
        },
      }),
    'unknown option': () => util.parseArgs({ args: ['--nope'] }),
    'missing value': () => util.parseArgs({ args: ['--n'], options: { n: { type: 'string' } } }),
    'unwanted positional': () => util.parseArgs({ args: ['file'] }),
  }));

describe('url', () =>
  probe({
    parse: () => ({ ...url.parse('http://ann:pw@bay.test:81/a b?x=1&x=2#top', true) }),
    format: () => [
      url.format({ protocol: 'https', host: 'a.test', query: { q: 'a b' } }),
      url.format(new URL('http://a.test')),
    ],
    resolve: () => url.resolve('http://a.test/b/c', '../d'),
    files: () => [url.fileURLToPath('file:///a%20b'), url.pathToFileURL('/a b#c').href],
    'same class as the global': () => url.URL === URL,
    querystring: () => [
      querystring.parse('a=1&a=2&b=%C3%A9+x'),
      querystring.stringify({ a: [1, 2], b: 'é x' }),
    ],
  }));

describe('timers/promises', () =>
  probe({
    values: () => Promise.all([timers.setTimeout(1, 'a'), timers.setImmediate('b')]),
    aborted: () => timers.setTimeout(9999, 'a', { signal: AbortSignal.timeout(1) }),
    'not faked': () => {
      jest.useFakeTimers();
      return timers.setTimeout(1, 'real').finally(jest.useRealTimers);
    },
  }));

test('os can be spied on', () => {
  jest.spyOn(os, 'platform').mockReturnValue('win32');
  expect([require('node:os').platform(), os.EOL]).toEqual(['win32', '\n']);
  jest.restoreAllMocks();
});
