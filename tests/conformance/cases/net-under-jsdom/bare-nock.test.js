// Meant to fail: jsdom has no Request.
require('nock');
test('never runs', () => {});
