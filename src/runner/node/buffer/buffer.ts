import { Buffer as PackageBuffer } from 'buffer/index.js';
import host from 'redgreen:host';
import type { AnyFunction } from '../support/functions.ts';
import { unavailable } from '../support/unavailable.ts';
import { adoptNodeWording } from './error-wording.ts';

const Buffer = PackageBuffer as unknown as BufferConstructor;
const statics = Buffer as unknown as Record<string, AnyFunction>;
const methods = Buffer.prototype as Record<string, AnyFunction>;
const { isEncoding } = Buffer;
const { toString } = Buffer.prototype as Buffer;
const isBase64Url = (value: unknown): boolean =>
  typeof value === 'string' && value.toLowerCase() === 'base64url';

/** The package lacks base64url, but its base64 decoder reads both alphabets. */
function acceptBase64Url(owner: Record<string, AnyFunction>, name: string, firstIndex = 1): void {
  const original = owner[name] as AnyFunction;
  owner[name] = function (this: unknown, ...args: unknown[]) {
    const last = args.length - 1;
    if (last >= firstIndex && isBase64Url(args[last])) args[last] = 'base64';
    return original.apply(this, args);
  };
}

statics.isEncoding = (name: string) => isBase64Url(name) || isEncoding(name);
statics.poolSize = 8192 as never;
for (const name of ['from', 'byteLength', 'alloc']) acceptBase64Url(statics, name);
for (const name of ['write', 'fill', 'indexOf', 'lastIndexOf']) acceptBase64Url(methods, name);

// Unlike the package's own loop, this replaces broken sequences exactly as Node does.
const utf8 = new host.web.TextDecoder('utf-8', { ignoreBOM: true });

methods.toString = function (this: Buffer, encoding?: BufferEncoding, start = 0, end?: number) {
  if (isBase64Url(encoding)) {
    const base64 = toString.call(this, 'base64', start, end);
    return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  }
  if (encoding === undefined || encoding === 'utf8' || encoding === 'utf-8') {
    return utf8.decode(this.subarray(Math.max(start, 0), end && Math.max(end, 0)));
  }
  return toString.call(this, encoding, start, end);
};

adoptNodeWording(statics, methods);

// Undocumented, but Node's fetch and several parsers call them.
for (const encoding of ['utf8', 'latin1', 'ascii', 'hex', 'base64', 'ucs2'] as const) {
  methods[`${encoding}Slice`] = function (this: Buffer, start?: number, end?: number) {
    return this.toString(encoding, start, end);
  };
  methods[`${encoding}Write`] = function (this: Buffer, text: string, at = 0, length = Infinity) {
    return this.write(text, at, Math.min(length, this.length - at), encoding);
  };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new host.web.TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

const constants = { MAX_LENGTH: 2 ** 31 - 1, MAX_STRING_LENGTH: 2 ** 29 - 24 };

export default {
  Buffer,
  SlowBuffer: Buffer.allocUnsafeSlow,
  ...unavailable('buffer', 'transcode resolveObjectURL'),
  isUtf8,
  isAscii: (bytes: Uint8Array): boolean => new Uint8Array(bytes).every((byte) => byte < 128),
  kMaxLength: constants.MAX_LENGTH,
  kStringMaxLength: constants.MAX_STRING_LENGTH,
  btoa: (text: string): string => btoa(text),
  atob: (text: string): string => atob(text),
  constants,
  INSPECT_MAX_BYTES: 50,
  Blob: host.web.Blob,
  File: host.web.File,
};
