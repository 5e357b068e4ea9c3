// jsdom hides these, and nock and Express need them.
const { TextEncoder, TextDecoder } = require('util');
const { setImmediate, clearImmediate } = require('timers');
Object.assign(globalThis, { TextEncoder, TextDecoder, setImmediate, clearImmediate });
