test('from package.json', () => expect(location.search).toBe('?b=1'));
test('modules are reset', () => { globalThis.first = require('./thing'); expect(first).toEqual({}); });
test('so this is another', () => expect(require('./thing')).not.toBe(first));
test('no Node globals', () => expect([typeof setImmediate, typeof fetch, typeof TextEncoder, typeof structuredClone]).toEqual(Array(4).fill('undefined')));
test('sinon is an ES module here', () => { expect(() => require('sinon')).toThrow(); });
