const { once } = require('events');
const http = require('http');
const https = require('https');
const net = require('net');
const { Readable } = require('stream');
const { text } = require('stream/consumers');
const probe = require('./probe');
const { serve, listen, closedPort, steady } = require('./serve');

async function answer(request) {
  const [response] = await once(request, 'response');
  return steady([
    response.statusCode,
    response.statusMessage,
    response.rawHeaders.join('|'),
    await text(response),
  ]);
}
const get = async (handler, options = {}) => answer(http.get((await serve(handler)).url, options));
const mirror = async (req, res) =>
  res.end([req.method, req.url, req.rawHeaders.join('|'), await text(req)].join(' '));
const raw = async (handler, input) => {
  const client = net.connect((await serve(handler)).port, '127.0.0.1');
  client.write(input);
  return steady(await text(client));
};
const inHandler = (act) =>
  new Promise((done, fail) =>
    get((req, res) => (async () => act(res, req))().then(done, fail)).catch(() => {}),
  );

probe({
  'a whole body': () => get((_, res) => res.end('é')),
  'a chunked body': () => get((_, res) => Readable.from(['a', 'b']).pipe(res)),
  writeHead: () =>
    get((_, res) =>
      res
        .setHeader('A', 1)
        .writeHead(418, 'Tea', { B: ['x', 'y'] })
        .end(),
    ),
  'no content': () => get((_, res) => res.writeHead(204).end('dropped')),
  HEAD: () => get((_, res) => res.end('dropped'), { method: 'HEAD' }),
  'without an agent': () => get(mirror, { agent: false, auth: 'ann:pw', path: '/a?b' }),
  'POST at once': async () =>
    answer(http.request((await serve(mirror)).url, { method: 'post' }).end('a=1')),
  'POST in pieces': async () =>
    answer(
      Readable.from(['a', 'b']).pipe(http.request((await serve(mirror)).url, { method: 'PUT' })),
    ),
  'repeated headers': () =>
    get((req, res) => res.end(JSON.stringify(req.headers)), {
      headers: { A: ['1', '2'], Cookie: ['x=1', 'y=2'] },
    }),
  'a large body': async () => (await get((_, res) => res.end('a'.repeat(3e6))))[3].length,
  'keep-alive': async () => {
    const { url } = await serve((_, res) => res.end());
    const [first, second] = [http.get(url), () => http.get(url)];
    await answer(first);
    await new Promise(setImmediate);
    const again = second();
    await answer(again);
    return [first.reusedSocket, again.reusedSocket];
  },
  'one socket at a time': async () => {
    const ports = new Set();
    const { url } = await serve((req, res) =>
      res.end(String(ports.add(req.socket.remotePort).size)),
    );
    const agent = new http.Agent({ maxSockets: 1 });
    return (await Promise.all([1, 2, 3].map(() => answer(http.get(url, { agent }))))).map(
      (each) => each[3],
    );
  },
  'order of events': async () => {
    const order = [];
    const note = (who, emitter, names) =>
      names.forEach((name) => emitter.on(name, () => order.push(`${who} ${name}`)));
    const { url } = await serve((req, res) => note('server', res.end('a'), ['finish', 'close']));
    const request = http.get(url, (response) =>
      note('response', response, ['data', 'end', 'close']),
    );
    note('request', request, ['socket', 'finish', 'response', 'close']);
    await once(request, 'close');
    await new Promise(setImmediate);
    return order;
  },
  continue: async () => {
    const request = http.request((await serve(mirror)).url, {
      method: 'POST',
      headers: { Expect: '100-continue' },
    });
    return answer(request.on('continue', () => request.end('late')));
  },
  upgrade: async () => {
    const { server, url } = await serve();
    server.on('upgrade', (_, socket) =>
      socket.end('HTTP/1.1 101 Go\r\nConnection: Upgrade\r\nUpgrade: tea\r\n\r\nhello'),
    );
    const [response, socket, head] = await once(
      http.get(url, { headers: { Connection: 'Upgrade', Upgrade: 'tea' } }),
      'upgrade',
    );
    return [response.statusCode, head + (await text(socket))];
  },
  pipelining: () =>
    raw(
      (req, res) => setTimeout(() => res.end(req.url), req.url === '/slow' ? 10 : 0),
      'GET /slow HTTP/1.1\r\nHost: a\r\n\r\nGET /fast HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n',
    ),
  'HTTP/1.0': () => raw((_, res) => res.end('old'), 'GET / HTTP/1.0\r\n\r\n'),
  'not HTTP': () => raw(undefined, 'hello there\r\n\r\n'),
  'hang up': () => get((req) => req.socket.destroy()),
  'cut in the body': () => get((_, res) => res.write('a', () => res.destroy())),
  closeAllConnections: () =>
    get(function () {
      this.closeAllConnections();
    }),
  'the client leaves': async () => {
    const { server, url } = await serve();
    const request = http.get(url).on('error', () => {});
    const [, res] = await once(server, 'request');
    request.destroy();
    await once(res, 'close');
    return [res.writableEnded, res.destroyed];
  },
  timeout: async () => {
    const request = http.get((await serve()).url, { timeout: 5 });
    return answer(request.on('timeout', () => request.destroy(new Error('too slow'))));
  },
  abort: () => get(undefined, { signal: AbortSignal.timeout(5) }),
  refused: async () =>
    answer(http.get(`http://127.0.0.1:${await closedPort()}`)).catch((error) =>
      steady(error.message),
    ),
  'https to a plain server': async () =>
    answer(https.get(`https://127.0.0.1:${(await serve()).port}`)).catch((error) => error.code),
  'a reply that is not HTTP': async () =>
    answer(
      http.get((await listen(net.createServer((socket) => socket.resume().end('hi\r\n')))).url),
    ).catch((error) => error.code),
  'headers after sending': () => inHandler((res) => res.end().setHeader('a', 'b')),
  'writeHead twice': () => inHandler((res) => res.writeHead(200).writeHead(404)),
  'a bad status': () => inHandler((res) => res.writeHead(42)),
  'a bad header': () => inHandler((res) => res.setHeader('a', 'b\nc')),
  'an object as the body': () => inHandler((res) => res.end({ a: 1 })),
  'write after end': () =>
    inHandler((res) => new Promise((_, fail) => res.on('error', fail).end().write('a'))),
  'a relative URL': () => http.get('/tools'),
  'the wrong protocol': () => http.get('https://127.0.0.1'),
});
