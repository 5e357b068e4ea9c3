/** @jest-environment-options {"customExportConditions": ["node"]} */
require('./setup');
const { once } = require('events');
const http = require('http');
const { Server } = require('socket.io');
const { io: connect } = require('socket.io-client');

let io, port;
beforeAll(async () => {
  io = new Server(http.createServer(), { cors: { origin: '*' } });
  io.on('connection', (socket) => socket.on('echo', (value, reply) => reply(value)));
  await once(io.httpServer.listen(0, '127.0.0.1'), 'listening');
  port = io.httpServer.address().port;
});
afterAll(() => {
  io.close();
  io.httpServer.closeAllConnections();
});

test.each(['polling', 'websocket'])('a client connects over %s', async (transport) => {
  const socket = connect(`http://127.0.0.1:${port}`, { transports: [transport], forceNew: true });
  expect(await socket.emitWithAck('echo', 'ahoy').finally(() => socket.close())).toBe('ahoy');
});

test("jsdom's WebSocket reaches the server", async () => {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/socket.io/?EIO=4&transport=websocket`);
  const { data } = await new Promise((resolve) => (socket.onmessage = resolve));
  socket.close();
  expect(data).toMatch(/^0{"sid":/);
});
