import host from 'redgreen:host';

const NAMES = `ReadableStream ReadableStreamDefaultReader ReadableStreamBYOBReader
  ReadableStreamBYOBRequest ReadableByteStreamController ReadableStreamDefaultController
  TransformStream TransformStreamDefaultController WritableStream WritableStreamDefaultWriter
  WritableStreamDefaultController ByteLengthQueuingStrategy CountQueuingStrategy TextEncoderStream
  TextDecoderStream CompressionStream DecompressionStream`;

export default Object.fromEntries(
  NAMES.split(/\s+/).map((name) => [name, Reflect.get(host.web, name)]),
);
