// Meant to fail: jsdom has no TextEncoder.
require('supertest');
test('never runs', () => {});
