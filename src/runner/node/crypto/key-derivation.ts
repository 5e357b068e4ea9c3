import { hkdf } from '@noble/hashes/hkdf.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt } from '@noble/hashes/scrypt.js';
import { asBuffer, toBytes } from '../support/bytes.ts';
import { nodeError, requireInteger } from '../support/errors.ts';
import { withCallback } from '../support/with-callback.ts';
import { digestNamed } from './hashes.ts';

const MAX = 2 ** 31 - 1;
const KINDS = 'of type string or an instance of ArrayBuffer, Buffer, TypedArray, or DataView';
const bytes = (name: string, value: unknown): Buffer => toBytes(name, value, 'utf8', KINDS);

function pbkdf2Sync(
  password: unknown,
  salt: unknown,
  c: number,
  dkLen: number,
  digest: string,
): Buffer {
  const algorithm = digestNamed(digest);
  const inputs = [bytes('password', password), bytes('salt', salt)] as const;
  requireInteger('iterations', c, 1, MAX);
  requireInteger('keylen', dkLen, 0, MAX);
  return asBuffer(pbkdf2(algorithm, ...inputs, { c, dkLen }));
}

function scryptSync(
  password: unknown,
  salt: unknown,
  dkLen: number,
  options: Record<string, number> = {},
): Buffer {
  const inputs = [bytes('password', password), bytes('salt', salt)] as const;
  requireInteger('keylen', dkLen, 0, MAX);
  const N = options.N || options.cost || 16384;
  const r = options.r || options.blockSize || 8;
  const p = options.p || options.parallelization || 1;
  const tooLarge = 128 * r * (N + p + 2) > (options.maxmem || 32 * 2 ** 20);
  if (tooLarge || N < 2 || N & (N - 1)) {
    const detail = tooLarge
      ? ': error:030000AC:digital envelope routines::memory limit exceeded'
      : '';
    throw nodeError(
      RangeError,
      'ERR_CRYPTO_INVALID_SCRYPT_PARAMS',
      `Invalid scrypt params${detail}`,
    );
  }
  return asBuffer(scrypt(...inputs, { N, r, p, dkLen }));
}

const hkdfSync = (
  digest: string,
  key: unknown,
  salt: unknown,
  info: unknown,
  length: number,
): ArrayBuffer =>
  hkdf(
    digestNamed(digest),
    bytes('ikm', key),
    bytes('salt', salt),
    bytes('info', info),
    length,
  ).slice().buffer;

export const keyDerivation = {
  pbkdf2Sync,
  pbkdf2: withCallback(pbkdf2Sync),
  scryptSync,
  scrypt: withCallback(scryptSync),
  hkdfSync,
  hkdf: withCallback(hkdfSync),
};
