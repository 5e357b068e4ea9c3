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
