import { blake2b, blake2s } from '@noble/hashes/blake2.js';
import { hmac } from '@noble/hashes/hmac.js';
import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { CHash } from '@noble/hashes/utils.js';
import stream from 'node:stream';
import { asBuffer, toBytes } from '../support/bytes.ts';
import { nodeError, requireType } from '../support/errors.ts';
import type { Callback } from '../support/functions.ts';

const ALGORITHMS = new Map<string, CHash>(
  Object.entries({
    md5,
    ripemd160,
    sha1,
    sha224,
    sha256,
    sha384,
    sha512,
    'sha512-224': sha512_224,
    'sha512-256': sha512_256,
    'sha3-224': sha3_224,
    'sha3-256': sha3_256,
    'sha3-384': sha3_384,
    'sha3-512': sha3_512,
    blake2b512: blake2b,
    blake2s256: blake2s,
  }),
);

const KEY_KINDS =
  'of type string or an instance of ArrayBuffer, Buffer, TypedArray, DataView, KeyObject, or CryptoKey';

const find = (name: string): CHash | undefined =>
  ALGORITHMS.get(name.toLowerCase().replace(/^rsa-/, '').replace(/^sha-/, 'sha'));

export function digestNamed(name: string, argument = 'digest'): CHash {
  requireType(argument, name, 'string');
  const algorithm = find(name);
  if (!algorithm)
    throw nodeError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', `Invalid digest: ${name}`);
  return algorithm;
}

interface State {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): State;
}

const encode = (bytes: Uint8Array, encoding?: string): Buffer | string =>
  encoding && Buffer.isEncoding(encoding) ? asBuffer(bytes).toString(encoding) : asBuffer(bytes);

class Hash extends stream.Transform {
  #state: State | undefined;

  constructor(state: State) {
    super();
    this.#state = state;
  }

  #open(): State {
    if (!this.#state) throw nodeError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');
    return this.#state;
  }

  update(data: unknown, encoding?: string): this {
    this.#open().update(toBytes('data', data, encoding));
    return this;
  }

  digest(encoding?: string): Buffer | string {
    const bytes = this.#open().digest();
    this.#state = undefined;
    return encode(bytes, encoding);
  }

  copy(): Hash {
    return new Hash(this.#open().clone());
  }

  override _transform(chunk: Buffer, _: string, done: Callback): void {
    this.update(chunk);
    done();
  }

  override _flush(done: Callback<unknown>): void {
    done(null, asBuffer(this.#open().clone().digest()));
  }
}

class Hmac extends Hash {}

function createHash(name: string): Hash {
  requireType('algorithm', name, 'string');
  const algorithm = find(name);
  if (!algorithm) throw new Error('Digest method not supported');
  return new Hash(algorithm.create());
}

export const hashes = {
  Hash,
  Hmac,
  createHash,
  createHmac: (name: string, key: unknown) =>
    new Hmac(hmac.create(digestNamed(name, 'hmac'), toBytes('key', key, 'utf8', KEY_KINDS))),
  hash: (name: string, data: unknown, encoding = 'hex') =>
    createHash(name).update(data).digest(encoding),
  getHashes: () => [...ALGORITHMS.keys()].sort(),
};
