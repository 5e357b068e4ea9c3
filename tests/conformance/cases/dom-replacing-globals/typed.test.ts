test('a cast changes nothing', () => {
  (global as any).localStorage = {};
  expect(delete (window as any).location).toBe(false);
  expect(typeof localStorage.getItem).toBe('function');
});
