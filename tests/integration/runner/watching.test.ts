import { expect, test } from 'vitest';
import { testsOf, useRunner } from './support.ts';

const run = useRunner();
const first = async (body: string, options: object) =>
  testsOf(
    await run(`test('a', async () => {\n${body}\n});`, { environment: 'jsdom', ...options }),
  )[0]!;

test.for([
  ["addEventListener('resize', () => {});", ['"resize" listener on window']],
  [
    "document.addEventListener('a', () => {}, { once: true }); document.dispatchEvent(new Event('a'));",
    [],
  ],
  ['setInterval(() => {}, 300);', ['setInterval of 300 ms']],
  ["jest.spyOn(Math, 'max'); jest.spyOn(Math, 'min').mockRestore();", ['spy on max']],
  ['await new Promise((wake) => setInterval(wake, 5));', ['setInterval of 5 ms']],
  ['let id; await new Promise((wake) => (id = setInterval(wake, 5))); clearInterval(id);', []],
  ['window.extra = 1;', ['new global "extra"']],
  // jsdom's selector engine and its storage set listeners and timers of their own.
  ["document.querySelector('a > b'); localStorage.setItem('a', 'b');", []],
] as const)('leaks of %s', async ([body, leaks]) => {
  const { observed } = await first(body, { observe: { apis: [] } });
  expect(observed!.leaks.map(({ description }) => description)).toEqual(leaks);
});

test("Sinon's doubles leak until they are restored", async () => {
  const body = `const sinon = require('sinon'), box = sinon.createSandbox();
    sinon.stub(Math, 'hypot'); box.stub(Math, 'cbrt'); box.spy(Math, 'sinh').restore();`;
  const { observed } = await first(body, { environment: 'node', observe: { apis: [] } });
  expect(observed!.leaks.map(({ description }) => description)).toEqual([
    'Sinon double of hypot',
    'Sinon double of cbrt',
  ]);
});

test('the clock shows each timer and advance', async () => {
  const { inspection } = await first(
    `jest.useFakeTimers();
    setInterval(function poll() {}, 100);
    clearTimeout(setTimeout(() => {}, 50));
    await jest.advanceTimersByTimeAsync(150);`,
    { inspect: true },
  );
  expect(inspection!.clock).toMatchObject([
    { kind: 'set', at: 0, due: 100, api: 'setInterval', label: 'poll' },
    { kind: 'set', due: 50 },
    { kind: 'cleared', at: 0 },
    { kind: 'advance', at: 0, to: 150 },
    { kind: 'fired', at: 100 },
    { kind: 'pending', at: 150, due: 200 },
  ]);
});

test('an event shows its path, its listeners and where it was stopped', async () => {
  const { inspection } = await first(
    `document.body.innerHTML = '<a id="go" class="big"></a>';
    const onTop = jest.fn(() => 7);
    addEventListener('click', onTop, true);
    document.body.addEventListener('click', function halt(event) { event.stopPropagation(); event.preventDefault(); });
    document.addEventListener('click', () => {});
    go.click();`,
    { inspect: true },
  );
  expect(inspection).toMatchObject({
    page: expect.stringContaining('<a id="go" class="big">'),
    mocks: [
      {
        name: 'onTop',
        calls: [{ args: [expect.stringMatching(/Event$/)], outcome: 'return', value: '7' }],
      },
    ],
    events: [
      {
        path: ['window', 'document', 'html', 'body', 'a#go.big'],
        listeners: [
          { node: 0, phase: 'capture' },
          { node: 3, phase: 'bubble', name: 'halt', stopped: 'propagation', prevented: true },
        ],
        defaultPrevented: true,
      },
    ],
  });
});
