const express = require('express');
const { once } = require('events');
const http = require('http');
const https = require('https');
const isomorphicFetch = require('isomorphic-fetch');
const nock = require('nock');
const { Readable } = require('stream');
const { text } = require('stream/consumers');
const request = require('supertest');
const zlib = require('zlib');
const probe = require('./probe');

const API = 'https://pollen.test';
beforeEach(() => nock.disableNetConnect());
afterEach(() => {
  nock.abortPendingRequests();
  nock.cleanAll();
  jest.useRealTimers();
});
afterAll(() => nock.restore());

const read = async (response) => [
  response.status,
  response.headers.get('content-type'),
  await response.text(),
];
const clients = {
  fetch: (url, options) => fetch(url, options).then(read),
  'isomorphic-fetch': (url, options) => isomorphicFetch(url, options).then(read),
  https: async (url, { body, ...options } = {}) => {
    const [response] = await once(https.request(url, options).end(body), 'response');
    return [response.statusCode, response.headers['content-type'], await text(response)];
  },
};

describe.each(Object.keys(clients))('%s', (name) => {
  const call = (path, options) => clients[name](API + path, options);
  probe({
    JSON: () => nock(API).get('/a').reply(200, { a: 1 }) && call('/a'),
    'a reply function': () => {
      nock(API)
        .put('/a')
        .reply((uri, body) => [201, { uri, body }]);
      return call('/a', {
        method: 'PUT',
        headers: { 'content-type': 'application/json' },
        body: '{"b":2}',
      });
    },
    'required headers': () => {
      nock(API, { reqheaders: { authorization: 'Bearer t' } })
        .get('/a')
        .reply(204);
      return call('/a', { headers: { Authorization: 'Bearer t' } });
    },
    'a stream': () =>
      nock(API)
        .get('/a')
        .reply(200, () => Readable.from(['a', 'b'])) && call('/a'),
    'a file': () =>
      nock(API).get('/a').replyWithFile(200, `${__dirname}/jest.config.js`) && call('/a'),
    'a redirect': () =>
      nock(API)
        .get('/a')
        .reply(302, '', { location: `${API}/b` })
        .get('/b')
        .reply(200, 'b') && call('/a'),
    replyWithError: () =>
      nock(API)
        .get('/a')
        .replyWithError(Object.assign(new Error('down'), { code: 'ETIMEDOUT' })) && call('/a'),
    'used up': async () => {
      nock(API).get('/a').twice().reply(200);
      await Promise.all([call('/a'), call('/a')]);
      return call('/a');
    },
    persist: async () =>
      nock(API).persist().get('/a').reply(200) && [await call('/a'), await call('/a')],
    'no match': () =>
      nock(API).post('/a', 'x').reply(200) && call('/a', { method: 'POST', body: 'y' }),
    'no net connect': () => call('/a'),
    delay: async () => {
      nock(API).get('/slow').delay(150).reply(200, 'slow').get('/fast').reply(200, 'fast');
      const replies = [call('/slow'), call('/fast')];
      return [await Promise.race(replies), await replies[0]];
    },
    'aborted in a delay': () => {
      nock(API).get('/a').delay(2000).reply(200);
      return call('/a', { signal: AbortSignal.timeout(20) }).catch((error) => error.name);
    },
    'fake timers': () => {
      jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
      return nock(API).get('/a').reply(200, 'a') && call('/a');
    },
  });
});

probe({
  gzip: () =>
    nock(API).get('/a').reply(200, zlib.gzipSync('keel'), { 'content-encoding': 'gzip' }) &&
    clients.fetch(`${API}/a`),
  'done names what is left': () => nock(API).get('/a').reply(200).done(),
  'a socket timeout': async () => {
    nock('http://pollen.test').get('/a').delayConnection(2000).reply(200);
    const pending = http.get('http://pollen.test/a', { timeout: 20 }).on('error', () => {});
    await once(pending, 'timeout');
    return pending.destroy().destroyed;
  },
  'supertest needs loopback': () =>
    request(express())
      .get('/')
      .catch((error) => error.code),
  'behind supertest': async () => {
    nock.enableNetConnect('127.0.0.1');
    nock(API).get('/count').reply(200, { count: 62 });
    const app = express().use(express.json());
    app.post('/', async (req, res) =>
      res.json([req.body, await (await fetch(`${API}/count`)).json()]),
    );
    return (await request(app).post('/').send({ town: 'upton' })).body;
  },
  'fetch passes through to loopback': async () => {
    nock.enableNetConnect('127.0.0.1');
    const server = http.createServer((req, res) => req.pipe(res));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return clients
      .fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body: 'real' })
      .finally(() => server.close());
  },
});
