/** @jest-environment jsdom */
jest.setTimeout(250);
describe.skip.each([1])('skipped %i', () => test('a', () => {}));
xdescribe('x', () => it('a', () => {}));
xit('xit', () => {});
xtest.each([1])('xtest %i', () => {});
test.concurrent.skip.each([1])('concurrent skip %i', async () => {});
test.concurrent.failing('concurrent failing', async () => expect(1).toBe(2));
test.failing.each([1, 2])('failing %i', (n) => expect(n).toBe(1));
test.skip.failing('skip failing', () => {});
test.each([[1, { a: [1] }]])('%# %$ %d %j %o %%', () => {});
test.each([{ dock: { id: 4 } }])('$# $dock.id $dock', () => {});
test('a generator', function* () { expect(yield Promise.resolve(1)).toBe(1); });
test('setTimeout', () => new Promise(() => {}));
describe('a slow hook', () => {
  beforeAll(() => new Promise(() => {}), 10);
  test('fails its tests', () => {});
});
test('frames', () => {
  jest.useFakeTimers();
  const draw = jest.fn();
  requestAnimationFrame(draw);
  jest.advanceTimersToNextFrame();
  jest.useRealTimers();
  expect(draw).toHaveBeenCalledWith(16);
});
test('a spy on a global is seen by bare names', () => {
  const spy = jest.spyOn(globalThis, 'Date').mockImplementation(() => ({ fixed: true }));
  const made = new Date();
  spy.mockRestore();
  expect(made).toEqual({ fixed: true });
});
test('a spy on Math.random or JSON sees only our calls', () => {
  const spies = [jest.spyOn(Math, 'random'), jest.spyOn(JSON, 'parse'), jest.spyOn(Date, 'now')];
  document.body.dispatchEvent(new Event('a'));
  const counts = spies.map((spy) => spy.mock.calls.length);
  jest.restoreAllMocks();
  expect(counts).toEqual([0, 0, 0]);
});
