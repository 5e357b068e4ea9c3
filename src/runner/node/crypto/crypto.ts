import host from 'redgreen:host';
import { toBytes } from '../support/bytes.ts';
import { invalidType, nodeError } from '../support/errors.ts';
import { unavailable } from '../support/unavailable.ts';
import { digestNamed, hashes } from './hashes.ts';
import { keyDerivation } from './key-derivation.ts';
import { random } from './random.ts';

function timingSafeEqual(...inputs: [unknown, unknown]): boolean {
  const kinds = 'an instance of ArrayBuffer, Buffer, TypedArray, or DataView';
  const [left, right] = [0, 1].map((index) => {
    const name = `buf${index + 1}`;
    if (typeof inputs[index] === 'string') throw invalidType(name, kinds, inputs[index]);
    return toBytes(name, inputs[index], undefined, kinds);
  }) as [Buffer, Buffer];
  if (left.length !== right.length) {
    const message = 'Input buffers must have the same byte length';
    throw nodeError(RangeError, 'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH', message);
  }
  return left.reduce((difference, byte, at) => difference | (byte ^ right.readUInt8(at)), 0) === 0;
}

// A browser offers `subtle` only on a secure page. Elsewhere, digests are all we can give.
const { crypto } = host.web;
const subtle = Reflect.get(Object.getPrototypeOf(crypto), 'subtle', crypto) ?? {
  ...unavailable(
    'crypto.subtle',
    'decrypt deriveBits deriveKey encrypt exportKey generateKey importKey sign unwrapKey verify wrapKey',
  ),
  digest: async (algorithm: string | { name: string }, data: unknown) =>
    digestNamed(typeof algorithm === 'string' ? algorithm : algorithm.name)(
      toBytes('data', data),
    ).slice().buffer,
};

export default {
  ...hashes,
  ...keyDerivation,
  ...random,
  timingSafeEqual,
  subtle,
  webcrypto: { subtle, getRandomValues: random.getRandomValues, randomUUID: random.randomUUID },
  getFips: () => 0,
  constants: {},
  ...unavailable(
    'crypto',
    `createCipheriv createDecipheriv createDiffieHellman createECDH createPrivateKey createPublicKey
    createSecretKey createSign createVerify diffieHellman generateKey generateKeySync generateKeyPair
    generateKeyPairSync generatePrime generatePrimeSync getCiphers getCurves privateDecrypt
    privateEncrypt publicDecrypt publicEncrypt sign verify KeyObject X509Certificate`,
  ),
};
