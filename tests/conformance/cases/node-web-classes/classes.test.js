import { inspect } from 'node:util';
import { map } from 'lodash/fp';

const show = (value) => inspect(value, { breakLength: Infinity });

test('a URL shows its parts', () => {
  expect(show(new URL('http://dock/bikes?size=m'))).toContain("pathname: '/bikes', search: '?size=m', searchParams: URLSearchParams { 'size' => 'm' }");
});
test('others show their state', () => {
  expect([new URLSearchParams(), new AbortController(), new Blob(['ab'])].map(show)).toEqual([
    'URLSearchParams {}',
    'AbortController { signal: AbortSignal { aborted: false } }',
    "Blob { size: 2, type: '' }",
  ]);
});
test('the global crypto has digests', async () => {
  const digest = await crypto.subtle.digest('SHA-1', Buffer.from('a'));
  expect(Buffer.from(digest).toString('hex')).toBe('86f7e437faa5a7fce15d1ddcb9eaeaea377667b8');
});
test('lodash/fp', () => expect(map((n) => n * 2)([1])).toEqual([2]));
test('navigator has getters to spy on', () => {
  jest.spyOn(navigator, 'language', 'get').mockReturnValue('fr');
  expect(navigator.language).toBe('fr');
});
test('the platform is read-only, but can be redefined', () => {
  expect(() => (process.platform = 'win32')).toThrow(TypeError);
  Object.defineProperty(process, 'platform', { value: 'sunos' });
  expect(process.platform).toBe('sunos');
});
test('standard input emits', () => {
  const listener = jest.fn();
  process.stdin.once('line', listener).emit('line', 'y');
  expect(listener).toHaveBeenCalledWith('y');
});
test('a spy on push', () => {
  const push = jest.spyOn(Array.prototype, 'push');
  [].push(1);
  const calls = push.mock.calls.length;
  push.mockRestore();
  expect(calls).toBe(1);
});
test('an abort is reported with its name', () => AbortSignal.abort().throwIfAborted());
