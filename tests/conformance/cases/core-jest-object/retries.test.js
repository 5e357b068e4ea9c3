jest.retryTimes(2, { waitBeforeRetry: 1 });
let tries = 0;
test('passes the third time', () => expect(++tries).toBe(3));
test('never passes', () => expect(0).toBe(1));
test('a stray rejection', async () => { Promise.reject(new Error('stray')); await new Promise((wake) => setTimeout(wake, 5)); });
