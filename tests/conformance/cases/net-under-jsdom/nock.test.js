require('./setup');
Object.assign(globalThis, require('stream/web'));
require('isomorphic-fetch');
const { once } = require('events');
const http = require('http');
const nock = require('nock');

// A request that nock misses gets a 500 from this server.
const server = http.createServer((req, res) => res.writeHead(500).end());
let url;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(
  () =>
    void nock(url).get('/count').reply(200, { count: 62 }, { 'access-control-allow-origin': '*' }),
);
afterAll(() => {
  nock.restore();
  server.close();
});

// Meant to fail: nock needs more of Request than isomorphic-fetch gives it.
test('XMLHttpRequest is intercepted', async () => {
  const xhr = new XMLHttpRequest();
  xhr.open('GET', `${url}/count`);
  xhr.send();
  await new Promise((resolve) => (xhr.onloadend = resolve));
  expect([xhr.status, xhr.responseText]).toEqual([200, '{"count":62}']);
}, 500);

