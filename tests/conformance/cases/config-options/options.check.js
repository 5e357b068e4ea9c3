import { rate } from '@app/rates';
import style from './any.css';
import note from './src/note.txt';

const kept = jest.fn();
test('setup files run in order', () => expect(order).toEqual(['undefined', 'object', 'function', 'each']));
test('names are mapped', () => expect([rate, style, note, require('tools').shared]).toEqual([3, 'style', 'hello', true]));
test('a mapping to nothing', () => require('lost'));
test('globals', () => expect(BUILD.number).toBe(7));
test('a serializer', () => expect({ pence: 250 }).toMatchInlineSnapshot(`£2.5`));
test('a library as a setup file', () => expect([]).toBeEmpty());
test('timers start fake', () => expect(Date.now()).toBe(86400000));
test('leaves a spy and a call', () => { kept(); jest.spyOn(Math, 'max').mockReturnValue(0); });
test('finds both gone', () => expect([kept.mock.calls.length, Math.max(1, 2)]).toEqual([0, 2]));
test('the timeout', () => new Promise(() => {}));
test('global setup keeps its globals', () => expect(globalThis.server).toBeUndefined());
test('global setup shares its server', async () => {
  jest.useRealTimers();
  const response = await fetch(`http://127.0.0.1:${process.env.SETUP_PORT}`);
  expect(await response.text()).toBe('from setup');
}, 20000);
