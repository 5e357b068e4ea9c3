import type { RunRequest } from '../types.ts';
import { specifiersIn, usesDom } from './needs.ts';

const PLAIN = `
describe('a rehearsal', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());
  test.each([1, 2, 3])('of timers %i', (ms) => {
    const done = jest.fn();
    setTimeout(() => done({ ms }), ms);
    jest.advanceTimersByTime(ms);
    expect(done).toHaveBeenCalledWith({ ms });
  });
  test('of a failure', async () => expect({ list: [1] }).toEqual({ list: [2] }));
});`;

const WITH_DOM = `
const having = (name) => loaded.find((library) => library && library[name]);
test('a rehearsal of the page', async () => {
  document.body.innerHTML = '<form><label>Name <input></label><button type="button">Save</button></form>';
  document.querySelector('form button').click();
  const { screen } = having('screen') ?? {};
  const [input, button] = [screen?.getByLabelText('Name'), screen?.getByRole('button', { name: 'Save' })];
  const user = having('userEvent')?.userEvent.setup();
  if (screen) await user?.type(input, 'name');
  if (screen) await user?.click(button);
  having('render')?.render(having('jsx')?.jsx('button', { children: 'Go' }));
});`;

const WITH_REQUESTS = `
test('a rehearsal of a request', async () => {
  const echo = (request, response) => request.pipe(response.setHeader('Content-Type', 'application/json'));
  await require('supertest')(echo).post('/').send({ a: 1 }).expect(200, { a: 1 });
});`;

/** Each file starts afresh, and the engine optimises that work only once it has seen it repeated. */
const FILES = 3;

/** A project of our own that has the engine compile what the real one will need. */
export function rehearsalFor(request: RunRequest): RunRequest {
  const dom = usesDom(request);
  const specifiers = specifiersIn(request);
  const loads = specifiers.map((name) => `() => require(${JSON.stringify(name)})`);
  const source = `import { jest } from '@jest/globals';
const loaded = [${loads}].map((load) => { try { return load(); } catch { return undefined; } });
${PLAIN}${dom ? WITH_DOM : ''}${specifiers.includes('supertest') ? WITH_REQUESTS : ''}`;
  const names = Array.from({ length: FILES }, (_, at) => `rehearsal-${at}.test.js`);
  return {
    files: Object.fromEntries(names.map((name) => [name, source])),
    environment: dom ? 'jsdom' : 'node',
    inspect: request.inspect,
  };
}
