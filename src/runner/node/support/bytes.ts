import { invalidType } from './errors.ts';

const KINDS = 'of type string or an instance of Buffer, TypedArray, or DataView';

export const asBuffer = (view: ArrayBufferView): Buffer =>
  Buffer.from(view.buffer, view.byteOffset, view.byteLength);

export function toBytes(name: string, value: unknown, encoding?: string, kinds = KINDS): Buffer {
  if (typeof value === 'string') return Buffer.from(value, encoding as BufferEncoding);
  if (ArrayBuffer.isView(value)) return asBuffer(value);
  if (value instanceof ArrayBuffer) return Buffer.from(value);
  throw invalidType(name, kinds, value);
}
