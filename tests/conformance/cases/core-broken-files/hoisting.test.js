const spy = 1; jest.mock('path', () => ({ spy: () => other })); let other; test('a', () => {});
