const { text } = require('stream/consumers');
const zlib = require('zlib');
const probe = require('./probe');
const { serve, closedPort, steady } = require('./serve');

const call = async (handler, options) => fetch((await serve(handler)).url, options);
const mirror = async (req, res) =>
  res.end(JSON.stringify({ method: req.method, headers: req.headers, body: await text(req) }));
const sent = async (options) => steady(await (await call(mirror, options)).json());
const cause = (error) => steady([error.name, error.message, error.cause.code, error.cause.message]);
const hop = (req, res) =>
  req.url === '/' ? res.writeHead(302, { location: '/next' }).end() : res.end(req.method);

probe({
  'default headers': () => sent(),
  'headers a browser forbids': () =>
    sent({ method: 'POST', headers: { cookie: 'a=1', origin: 'http://a.test' }, body: 'é' }),
  'a form': () => sent({ method: 'POST', body: new URLSearchParams({ a: 'b c' }) }),
  multipart: async () => {
    const body = new FormData();
    body.append('note', new Blob(['hello'], { type: 'text/plain' }), 'note.txt');
    const response = await call(
      (req, res) => req.pipe(res.setHeader('content-type', req.headers['content-type'])),
      { method: 'POST', body },
    );
    const file = (await response.formData()).get('note');
    return [file.name, file.type, await file.text()];
  },
  cookies: async () =>
    (
      await call((_, res) => res.setHeader('set-cookie', ['a=1', 'b=2']).end())
    ).headers.getSetCookie(),
  'an error status': async () => {
    const { ok, status, statusText, type } = await call((_, res) => res.writeHead(503).end());
    return [ok, status, statusText, type];
  },
  gzip: async () =>
    (
      await call((_, res) => res.setHeader('content-encoding', 'gzip').end(zlib.gzipSync('keel')))
    ).text(),
  'a redirect': async () => {
    const response = await call(hop, { method: 'POST' });
    return [response.redirected, steady(response.url), await response.text()];
  },
  'a manual redirect': async () => (await call(hop, { redirect: 'manual' })).status,
  'a streamed reply': async () => {
    let reply;
    const reader = (await call((_, res) => (reply = res).write('one'))).body.getReader();
    const { value } = await reader.read();
    reply.end();
    return [new TextDecoder().decode(value), (await reader.read()).done];
  },
  'reading twice': async () => {
    const response = Response.json({ a: 1 });
    await response.json();
    await response.json();
  },
  'a relative URL': () => fetch('/tools'),
  'GET with a body': () => call(mirror, { body: 'a' }),
  refused: async () => fetch(`http://127.0.0.1:${await closedPort()}`).catch(cause),
  'hang up': () => call((req) => req.socket.destroy()).catch(cause),
  aborted: () => {
    const controller = new AbortController();
    return call(() => controller.abort(), controller).catch((error) => error.name);
  },
  'timed out': () =>
    call(undefined, { signal: AbortSignal.timeout(5) }).catch((error) => error.name),
  'with fake timers': async () => {
    jest.useFakeTimers();
    return (await call((_, res) => res.end('on time')).finally(jest.useRealTimers)).text();
  },
});
