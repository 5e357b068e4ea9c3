type Test = (value: unknown) => boolean;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const tagged =
  (...tags: string[]): Test =>
  (value) =>
    Object(value) === value && tags.includes(tagOf(value));

/** A built-in method throws on anything but the real thing, which a tag cannot promise. */
function branded(prototype: object, member: string): Test {
  const { get, value: method } = Object.getOwnPropertyDescriptor(prototype, member) ?? {};
  return (value) => {
    if (typeof value !== 'object' || value === null || tagOf(value) === 'Object') return false;
    try {
      (get ?? method).call(value);
      return true;
    } catch {
      return false;
    }
  };
}

const TYPED_ARRAYS =
  'Uint8 Uint8Clamped Uint16 Uint32 Int8 Int16 Int32 Float16 Float32 Float64 BigInt64 BigUint64';
const typedArrayTests = TYPED_ARRAYS.split(' ').map((kind): [string, Test] => [
  `is${kind}Array`,
  (value) => ArrayBuffer.isView(value) && tagOf(value) === `${kind}Array`,
]);

export const types = {
  ...Object.fromEntries(typedArrayTests),
  isTypedArray: (value: unknown) => ArrayBuffer.isView(value) && tagOf(value) !== 'DataView',
  isArrayBufferView: ArrayBuffer.isView,
  isDataView: tagged('DataView'),
  isArrayBuffer: branded(ArrayBuffer.prototype, 'byteLength'),
  isSharedArrayBuffer: tagged('SharedArrayBuffer'),
  isAnyArrayBuffer: tagged('ArrayBuffer', 'SharedArrayBuffer'),
  isDate: branded(Date.prototype, 'getTime'),
  isRegExp: branded(RegExp.prototype, 'source'),
  isMap: branded(Map.prototype, 'size'),
  isSet: branded(Set.prototype, 'size'),
  isWeakMap: branded(WeakMap.prototype, 'has'),
  isWeakSet: branded(WeakSet.prototype, 'has'),
  isMapIterator: tagged('Map Iterator'),
  isSetIterator: tagged('Set Iterator'),
  isPromise: tagged('Promise'),
  isNativeError: (value: unknown) => tagOf(value) === 'Error',
  isArgumentsObject: tagged('Arguments'),
  isAsyncFunction: tagged('AsyncFunction', 'AsyncGeneratorFunction'),
  isGeneratorFunction: tagged('GeneratorFunction', 'AsyncGeneratorFunction'),
  isGeneratorObject: tagged('Generator', 'AsyncGenerator'),
  isModuleNamespaceObject: tagged('Module'),
  isNumberObject: tagged('Number'),
  isStringObject: tagged('String'),
  isBooleanObject: tagged('Boolean'),
  isBigIntObject: tagged('BigInt'),
  isSymbolObject: tagged('Symbol'),
  isBoxedPrimitive: tagged('Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
  isCryptoKey: tagged('CryptoKey'),
  isKeyObject: tagged('KeyObject'),
  isExternal: () => false,
  // No script can tell a proxy from its target.
  isProxy: () => false,
};
