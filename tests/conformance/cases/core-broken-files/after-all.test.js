afterAll(() => { throw new Error('late'); }); test('passes first', () => {});
