describe('async', async () => { test('a', () => {}); });
