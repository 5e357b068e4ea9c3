const crypto = require('crypto');
const { Readable } = require('stream');
const { text } = require('stream/consumers');
const { promisify } = require('util');
const probe = require('./probe');

probe({
  hashes: () =>
    ['md5', 'sha1', 'SHA256', 'sha-512', 'sha3-256'].map((name) => crypto.hash(name, 'é')),
  'in pieces': () =>
    crypto
      .createHash('sha256')
      .update('61', 'hex')
      .copy()
      .update(Buffer.from('b'))
      .digest('base64url'),
  'as a stream': () =>
    text(Readable.from(['a', 'b']).pipe(crypto.createHash('md5').setEncoding('hex'))),
  hmac: () => crypto.createHmac('sha256', 'key').update('text').digest('hex'),
  'unknown hash': () => crypto.createHash('sha257'),
  'hash of a number': () => crypto.createHash('md5').update(5),
  'hmac without a key': () => crypto.createHmac('sha256', undefined),
  'digest twice': () => {
    const hash = crypto.createHash('md5');
    hash.digest();
    hash.digest();
  },
  scrypt: async () => [
    crypto.scryptSync('secret', 'salt', 16).toString('hex'),
    (await promisify(crypto.scrypt)('secret', 'salt', 8, { N: 16 })).toString('hex'),
  ],
  'scrypt without a salt': () => crypto.scryptSync('secret', undefined, 16),
  pbkdf2: async () =>
    (await promisify(crypto.pbkdf2)('secret', 'salt', 100, 16, 'sha512')).toString('hex'),
  'pbkdf2 without a digest': () => crypto.pbkdf2Sync('secret', 'salt', 1, 16),
  hkdf: () => Buffer.from(crypto.hkdfSync('sha256', 'key', 'salt', 'info', 8)).toString('hex'),
  timingSafeEqual: () =>
    ['ab', 'ac'].map((other) => crypto.timingSafeEqual(Buffer.from('ab'), Buffer.from(other))),
  'unequal lengths': () => crypto.timingSafeEqual(Buffer.from('a'), Buffer.from('ab')),
  random: async () => [
    crypto.randomBytes(70000).length,
    (await promisify(crypto.randomBytes)(4)).length,
    crypto.randomInt(3, 4),
    /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(crypto.randomUUID()),
    globalThis.crypto.randomUUID().length,
  ],
  'an empty range': () => crypto.randomInt(3, 3),
  subtle: async () =>
    Buffer.from(await crypto.webcrypto.subtle.digest('SHA-1', Buffer.from('a'))).toString('hex'),
});
