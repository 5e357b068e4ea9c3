const express = require('express');
const path = require('path');
const request = require('supertest');
const { text } = require('stream/consumers');
const zlib = require('zlib');
const probe = require('./probe');

const app = express();
app.use(
  express.static(path.join(__dirname, 'public')),
  express.json({ limit: '1kb' }),
  express.urlencoded(),
);
app.all('/echo', (req, res) =>
  res.json({ query: req.query, body: req.body, auth: req.get('authorization') }),
);
app.post('/upload', async (req, res) =>
  res.send((await text(req)).replace(/-{4,}\w+/g, 'BOUNDARY')),
);
app.get('/login', (req, res) => res.cookie('user', 'ann', { httpOnly: true }).redirect('/me'));
app.get('/me', (req, res) => res.send(req.headers.cookie ?? 'nobody'));
app.get('/who', (req, res) => res.json([req.ip.endsWith('127.0.0.1'), req.protocol, req.hostname]));
app.get('/download', (req, res) => res.download('public/shed.css', { root: __dirname }));
app.get('/zipped', (req, res) =>
  res.type('json').set('content-encoding', 'gzip').send(zlib.gzipSync('[1]')),
);
app.get('/bytes', (req, res) => res.send(Buffer.from([1, 2])));
app.get('/never', () => {});
app.get('/twice', (req, res) => {
  res.send('first');
  try {
    res.send('second');
  } catch (error) {
    app.locals.late = error.code;
  }
});
app.get('/broken', async () => Promise.reject(new Error('rusty')));
app.use((error, req, res, next) =>
  res.status(error.status ?? 500).json({ error: error.type ?? error.message }),
);

const summary = ({ status, type, text, body }) => ({ status, type, text, body });
const get = (url) => request(app).get(url);
const post = (url) => request(app).post(url);

probe({
  headers: async () => ({ ...(await get('/me')).headers, date: undefined }),
  'query and auth': () =>
    get('/echo')
      .query({ a: [1, 2] })
      .auth('ann', 'pw')
      .then(summary),
  'a form': () => post('/echo').type('form').send({ name: 'é' }).then(summary),
  'broken JSON': () => post('/echo').type('json').send('{').then(summary),
  'too large': () =>
    post('/echo')
      .send({ a: 'a'.repeat(2000) })
      .then(summary),
  'a gzipped request': () =>
    post('/echo')
      .type('json')
      .set('content-encoding', 'gzip')
      .serialize((x) => x)
      .send(zlib.gzipSync('[2]'))
      .then(summary),
  attach: () =>
    post('/upload')
      .field('a', 'b')
      .attach('one', Buffer.from('hi'), 'hi.txt')
      .attach('two', 'public/shed.css')
      .then(summary),
  'a redirect': async () =>
    (await get('/login').expect(302).expect('Location', '/me')).headers['set-cookie'],
  'an agent keeps cookies': async () => {
    const agent = request.agent(app);
    await agent.get('/login');
    return [(await agent.get('/me')).text, (await get('/me')).text];
  },
  'following redirects': () => request.agent(app).get('/login').redirects(1).then(summary),
  'about the client': () => get('/who').then(summary),
  'static files': async () => [
    summary(await get('/')),
    summary(await get('/shed.css').set('Range', 'bytes=0-1')),
  ],
  'not modified': async () =>
    (await get('/shed.css').set('If-None-Match', (await get('/shed.css')).headers.etag)).status,
  download: async () => (await get('/download')).headers['content-disposition'],
  'a gzipped reply': () => get('/zipped').then(summary),
  bytes: () => get('/bytes').then(summary),
  HEAD: () => request(app).head('/me').then(summary),
  'no route': () => get('/nowhere').then(summary),
  'an error handler': () => get('/broken').then(summary),
  'sending twice': async () => [(await get('/twice')).text, app.locals.late],
  'a wrong body': () => get('/who').expect({ a: 1 }),
  'a wrong header': () => get('/me').expect('Content-Type', /json/),
  'at the same time': async () =>
    (await Promise.all([1, 2, 3].map((n) => get(`/echo?n=${n}`)))).map((each) => each.body),
  'with fake timers': () => {
    jest.useFakeTimers();
    return post('/echo').send({ a: 1 }).then(summary).finally(jest.useRealTimers);
  },
  timeout: () => get('/never').timeout(20),
});

test('end takes a callback', (done) => {
  get('/me').expect(200, 'nobody', done);
});
