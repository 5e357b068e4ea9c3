// jsdom only decodes, and every browser has the tables that make this package large.
export const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes);
