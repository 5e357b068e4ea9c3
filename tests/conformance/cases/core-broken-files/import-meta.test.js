console.log(import.meta.url); test('a', () => {});
