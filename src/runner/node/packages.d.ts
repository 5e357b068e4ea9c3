// The npm packages that ship no types. Each mirrors the Node module whose types it is given.
declare module 'path-browserify' {
  export { default } from 'node:path';
}
declare module 'events/events.js' {
  export { default } from 'node:events';
}
declare module 'string_decoder/lib/string_decoder.js' {
  export { StringDecoder } from 'node:string_decoder';
}
declare module 'readable-stream/lib/stream.js' {
  export { default } from 'node:stream';
}
declare module '_http_common' {
  interface Parser {
    [callback: number]: unknown;
    execute(chunk: Buffer): number | Error;
    finish(): Error | undefined;
  }
  type Slot = 'kOnHeaders' | 'kOnHeadersComplete' | 'kOnBody' | 'kOnMessageComplete';
  const common: {
    HTTPParser: (new (kind: string) => Parser) & Record<Slot, number>;
    methods: string[];
  };
  export default common;
}
declare module 'undici/index-fetch.js' {
  export * from 'undici';
}
declare module 'readable-stream/lib/internal/shims/process.js' {
  export { default } from 'node:process';
}
declare module 'unenv/node/punycode' {
  export { default } from 'node:punycode';
}
declare module 'unenv/node/querystring' {
  export { default } from 'node:querystring';
}
declare module 'unenv/node/url' {
  export { default } from 'node:url';
}
