test('from package.json', () => expect(location.search).toBe('?b=1'));
test('modules are reset', () => { globalThis.first = require('./thing'); expect(first).toEqual({}); });
test('so this is another', () => expect(require('./thing')).not.toBe(first));
test('no Node globals', () => expect([typeof setImmediate, typeof fetch, typeof TextEncoder, typeof structuredClone]).toEqual(Array(4).fill('undefined')));
test('sinon is an ES module here', () => { expect(() => require('sinon')).toThrow(); });
test('steps, colours and domain names', () => {
  const input = document.createElement('input');
  Object.assign(input, { type: 'num' + 'ber', step: '0.1', min: '0', value: '0.35' });
  expect(input.validity.stepMismatch).toBe(true);
  input.stepUp();
  input.style.color = 'hsl(0 100% 50%)';
  expect([input.value, input.style.color]).toEqual(['0.4', 'rgb(255, 0, 0)']);
  expect(new URL('https://Bücher.test/').host).toBe('xn--bcher-kva.test');
});
