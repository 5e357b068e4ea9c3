await 1; test('a', () => {});
