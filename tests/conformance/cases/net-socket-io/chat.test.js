const { once } = require('events');
const http = require('http');
const { Server } = require('socket.io');
const { io: client } = require('socket.io-client');

const next = (socket, name) => new Promise((resolve) => socket.once(name, resolve));
let io, url, clients;

beforeEach(async () => {
  const server = http.createServer();
  io = new Server(server);
  io.on('connection', (socket) => {
    socket.on('echo', (value, reply) => reply(value));
    socket.on('join', (room, reply) => reply(void socket.join(room)));
    socket.on('say', (room, words) => socket.to(room).emit('said', words));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  [url, clients] = [`http://127.0.0.1:${server.address().port}`, []];
});

afterEach(async () => {
  for (const each of clients) each.close();
  const closed = io.close();
  io.httpServer.closeAllConnections();
  await closed;
});

function connect(options, namespace = '') {
  clients.push(client(url + namespace, { forceNew: true, reconnection: false, ...options }));
  return clients.at(-1);
}

describe.each(['polling', 'websocket'])('over %s', (transport) => {
  const open = (options, namespace) => connect({ transports: [transport], ...options }, namespace);

  test('text, long text and bytes make the round trip', async () => {
    const socket = open();
    expect(await socket.emitWithAck('echo', { é: [1] })).toEqual({ é: [1] });
    expect(await socket.emitWithAck('echo', 'a'.repeat(200000))).toHaveLength(200000);
    expect([...new Uint8Array(await socket.emitWithAck('echo', new Uint8Array([1, 2])))]).toEqual([
      1, 2,
    ]);
  });

  test('a room hears what is said in it', async () => {
    const [ann, bob] = [open(), open()];
    await bob.emitWithAck('join', 'deck');
    ann.emit('say', 'hold', 'unheard').emit('say', 'deck', 'ahoy');
    expect(await next(bob, 'said')).toBe('ahoy');
  });

  test('middleware refuses a client', async () => {
    io.of('/crew').use((socket, done) => done(new Error(`no ${socket.handshake.auth.name}`)));
    expect((await next(open({ auth: { name: 'ann' } }, '/crew'), 'connect_error')).message).toBe(
      'no ann',
    );
  });

  test('each end is told why the other left', async () => {
    const socket = open();
    const [peer] = await Promise.all([next(io, 'connection'), next(socket, 'connect')]);
    const reasons = Promise.all([next(peer, 'disconnect'), next(socket, 'disconnect')]);
    peer.disconnect();
    expect(await reasons).toEqual(['server namespace disconnect', 'io server disconnect']);
  });

  test('a dropped client reconnects', async () => {
    const socket = open({ reconnection: true, reconnectionDelay: 1 });
    const [peer] = await Promise.all([next(io, 'connection'), next(socket, 'connect')]);
    peer.conn.close();
    expect(await next(socket.io, 'reconnect')).toBe(1);
  });

  // Meant to fail.
  test('an unanswered event times out', () => open().timeout(20).emitWithAck('ignored'));
});

test('polling is upgraded', async () => {
  const socket = connect();
  expect((await next(socket.io.engine, 'upgrade')).name).toBe('websocket');
  expect(await socket.emitWithAck('echo', 1)).toBe(1);
});

test('the global WebSocket reaches the server', async () => {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`);
  const { data } = await new Promise((resolve) => (socket.onmessage = resolve));
  socket.close();
  expect(data).toMatch(/^0{"sid":/);
});
