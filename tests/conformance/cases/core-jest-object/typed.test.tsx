import type { Mock } from 'jest-mock';

enum Size { Small, Large }
namespace Rates { export const day = 5; }
abstract class Base { constructor(protected readonly id: string) {} }
class Dock extends Base {
  static #made = 0;
  constructor(public size: Size) { super('d'); Dock.#made++; }
  name = (): string => `${this.id}${Dock.#made}`;
}
test('TypeScript that has output', async () => {
  const fake = jest.fn() as unknown as Mock;
  await using closer = { [Symbol.asyncDispose]: async () => void fake() };
  expect([new Dock(Size.Large).size, new Dock(0).name(), Rates.day, (<b {...{ id: 1 }} key="k" />).props]).toEqual([1, 'd2', 5, { id: 1 }]);
});
