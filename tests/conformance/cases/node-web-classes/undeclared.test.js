jest.mock('./api', () => ({ load: async () => new Response('ok', { headers: new Headers() }), get: fetch }), { virtual: true });

beforeEach(() => { docks = [1]; });

test('a forgotten `let` makes a global', () => expect(globalThis.docks).toEqual([1]));
test("the module's own names stay its own", () => {
  exports = 1;
  expect([exports, 'exports' in globalThis]).toEqual([1, false]);
});
test('a constant still throws', () => { const fixed = 1; fixed = 2; });
test("a mock factory may use the network's globals", async () => {
  expect((await require('./api').load()).status).toBe(200);
});
