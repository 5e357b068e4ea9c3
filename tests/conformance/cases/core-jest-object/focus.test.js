describe.only.each([1])('focused %i', () => test('runs', () => {}));
fdescribe.each`
  dock
  ${{ id: 2 }}
`('table $dock.id', ({ dock }) => it('runs', () => expect(dock.id).toBe(3)));
fit('fit', () => {});
test.only.failing('only failing', () => {});
test.concurrent.only.each([[1.5, 'a']])('%f %p', async () => {});
test('is shut out', () => {});
test.todo('stays a todo');
