import host from 'redgreen:host';
import { toBytes } from '../support/bytes.ts';
import { invalidType, outOfRange, requireType } from '../support/errors.ts';
import type { AnyFunction } from '../support/functions.ts';
import { withCallback } from '../support/with-callback.ts';

/** The most that `getRandomValues` fills at a time. */
const QUOTA = 65536;
const MAX_SIZE = 2 ** 31 - 1;
const INTEGER_SPAN = 2 ** 48;

const getRandomValues = <View extends ArrayBufferView<ArrayBuffer>>(view: View): View =>
  host.web.crypto.getRandomValues(view);

function randomFillSync<Target>(target: Target, offset = 0, size?: number): Target {
  const width = (target as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  const end = size === undefined ? undefined : (offset + size) * width;
  const bytes = toBytes('buf', target).subarray(offset * width, end) as Buffer<ArrayBuffer>;
  for (let at = 0; at < bytes.length; at += QUOTA) getRandomValues(bytes.subarray(at, at + QUOTA));
  return target;
}

function randomBytes(size: number): Buffer {
  requireType('size', size, 'number');
  if (!(size >= 0 && size <= MAX_SIZE)) throw outOfRange('size', `>= 0 && <= ${MAX_SIZE}`, size);
  return randomFillSync(Buffer.alloc(size));
}

function randomInt(first: number, second?: number): number {
  const [min, max] = second === undefined ? [0, first] : [first, second];
  if (!Number.isSafeInteger(min)) throw invalidType('min', 'a safe integer', min);
  if (!Number.isSafeInteger(max)) throw invalidType('max', 'a safe integer', max);
  if (max <= min) throw outOfRange('max', `greater than the value of "min" (${min})`, max);
  const range = max - min;
  if (range >= INTEGER_SPAN) throw outOfRange('max - min', `<= ${INTEGER_SPAN - 1}`, range);
  for (;;) {
    const drawn = randomBytes(6).readUIntBE(0, 6);
    // Draws from the last, incomplete stretch would favour small numbers.
    if (drawn < INTEGER_SPAN - (INTEGER_SPAN % range)) return min + (drawn % range);
  }
}

function randomUUID(): string {
  const bytes = randomBytes(16);
  bytes[6] = (bytes.readUInt8(6) & 0x0f) | 0x40;
  bytes[8] = (bytes.readUInt8(8) & 0x3f) | 0x80;
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const withOptionalCallback =
  (work: AnyFunction): AnyFunction =>
  (...args: unknown[]) =>
    (typeof args.at(-1) === 'function' ? withCallback(work) : work)(...args);

export const random = {
  getRandomValues,
  randomFillSync,
  randomFill: withCallback(randomFillSync),
  randomBytes: withOptionalCallback(randomBytes),
  pseudoRandomBytes: withOptionalCallback(randomBytes),
  randomInt: withOptionalCallback(randomInt),
  randomUUID,
};
