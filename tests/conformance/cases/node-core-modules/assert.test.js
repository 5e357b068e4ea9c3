const assert = require('assert');
const strict = require('node:assert/strict');
const probe = require('./probe');

const boom = () => {
  throw Object.assign(new TypeError('boom'), { code: 'E_BOOM' });
};
class Point {
  x = 1;
}
const numbers = (last) => [...Array(12).keys(), last];

probe({
  'short values': () => assert.strictEqual(1, 2),
  'long strings': () => assert.strictEqual('harbour master', 'harbour pilot'),
  'long numbers': () => assert.strictEqual(0.1 + 0.2, 0.3),
  'lines of text': () => assert.strictEqual('a\nb\nc', 'a\nx\nc'),
  'same shape': () => assert.strictEqual({ a: 1 }, { a: 1 }),
  'other shape': () => assert.strictEqual({ a: 1 }, { a: 2 }),
  'own message': () => assert.strictEqual(1, 2, 'the totals differ'),
  'own error': () => assert.strictEqual(1, 2, new RangeError('mine')),
  'deep objects': () => assert.deepStrictEqual({ a: 1, b: [1, 2] }, { a: 1, b: [1, 3] }),
  'missing key': () => assert.deepStrictEqual({ a: 1 }, { a: 1, b: 2 }),
  'extra key': () => assert.deepStrictEqual({ a: 1, b: 2 }, { a: 1 }),
  'long arrays': () => assert.deepStrictEqual(numbers('a'), numbers('b')),
  prototypes: () => assert.deepStrictEqual(new Point(), { x: 1 }),
  maps: () => assert.deepStrictEqual(new Map([['a', 1]]), new Map([['a', 2]])),
  'sets in any order': () => assert.deepStrictEqual(new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])),
  dates: () => assert.deepStrictEqual(new Date(0), new Date(1)),
  errors: () => assert.notDeepStrictEqual(new Error('a'), new Error('b')),
  'signed zero': () => assert.deepStrictEqual(0, -0),
  'loose match': () => assert.deepEqual({ a: '1' }, { a: 1 }),
  'loose mismatch': () => assert.deepEqual({ a: 1 }, { a: 2 }),
  'strict mode': () => strict.equal('1', 1),
  equal: () => assert.equal(1, 2),
  notEqual: () => assert.notEqual(1, '1'),
  notStrictEqual: () => assert.notStrictEqual(1, 1),
  notDeepStrictEqual: () => assert.notDeepStrictEqual({ a: 1 }, { a: 1 }),
  notDeepEqual: () => assert.notDeepEqual({ a: 1 }, { a: '1' }),
  partial: () => assert.partialDeepStrictEqual({ a: 1, b: [1, 2, 3] }, { b: [1, 3] }),
  'ok with a message': () => assert(0, 'must be set'),
  'ok with nothing': () => assert.ok(),
  fail: () => assert.fail(),
  ifError: () => assert.ifError(new Error('late')),
  match: () => assert.match('tide', /wave/),
  doesNotMatch: () => assert.doesNotMatch('tide', /id/),
  'nothing thrown': () => assert.throws(() => {}, TypeError),
  'right error': () => assert.throws(boom, { name: 'TypeError', message: /oo/ }),
  'wrong class': () => assert.throws(() => assert.throws(boom, RangeError), { operator: 'throws' }),
  'wrong pattern': () => assert.throws(boom, /bang/),
  'wrong property': () => assert.throws(boom, { code: 'E_BANG', message: 'boom' }),
  'failed check': () => assert.throws(boom, () => false),
  doesNotThrow: () => assert.doesNotThrow(boom),
  rejects: () => assert.rejects(Promise.resolve()),
  doesNotReject: () => assert.doesNotReject(async () => boom()),
  'one argument': () => assert.strictEqual(1),
});

// Meant to fail, in Jest's own wording.
test('ok', () => assert.ok(false));
test('deepStrictEqual', () => assert.deepStrictEqual({ a: 1 }, { a: 2 }));
test('throws', () => assert.throws(() => {}));
test('fail with a message', () => assert.fail('not yet'));
