const { once } = require('events');
const net = require('net');
const { text } = require('stream/consumers');
const probe = require('./probe');
const { listen, closedPort, steady } = require('./serve');

const failure = async (emitter) => {
  const [error] = await once(emitter, 'error');
  return steady({ ...error, message: error.message });
};

probe({
  echo: async () => {
    const { port } = await listen(net.createServer((socket) => socket.pipe(socket)));
    return text(net.connect(port, '127.0.0.1').end('ahoy'));
  },
  'order of events': async () => {
    const { port } = await listen(net.createServer((socket) => socket.end('bye')));
    const [socket, order] = [net.connect(port, '127.0.0.1'), []];
    for (const name of ['connect', 'ready', 'data', 'end', 'finish', 'close'])
      socket.on(name, () => order.push(name));
    await once(socket, 'close');
    return order;
  },
  addresses: async () => {
    const { server, port } = await listen(net.createServer());
    const client = net.connect({ port, host: '127.0.0.1' });
    const [[peer]] = await Promise.all([once(server, 'connection'), once(client, 'connect')]);
    const facts = [
      steady(server.address()),
      peer.remoteAddress,
      peer.remotePort === client.localPort,
      client.readyState,
    ];
    client.end();
    return facts;
  },
  'a large transfer': async () => {
    const { port } = await listen(net.createServer((socket) => socket.end(Buffer.alloc(5e6, 'a'))));
    return (await text(net.connect(port, '127.0.0.1'))).length;
  },
  refused: async () => failure(net.connect(await closedPort(), '127.0.0.1')),
  'port in use': async () =>
    failure(net.createServer().listen((await listen(net.createServer())).port, '127.0.0.1')),
  reset: async () => {
    const { port } = await listen(
      net.createServer((socket) => socket.once('data', () => socket.resetAndDestroy())),
    );
    const client = net.connect(port, '127.0.0.1');
    client.write('a');
    return failure(client);
  },
  'idle timeout': async () => {
    const { port } = await listen(net.createServer());
    const client = net.connect(port, '127.0.0.1').setTimeout(5);
    await once(client, 'timeout');
    return [client.destroyed, client.destroy().destroyed];
  },
  'close waits for connections': async () => {
    const { server, port } = await listen(net.createServer());
    const [client, order] = [net.connect(port, '127.0.0.1'), []];
    await once(server, 'connection');
    setTimeout(() => client.end(order.push('client ends') && ''), 10);
    await once(server.close(), 'close');
    return [...order, 'closed'];
  },
  'closing twice': () => new Promise((_, fail) => net.createServer().close(fail)),
  'listening twice': async () => (await listen(net.createServer())).server.listen(0, '127.0.0.1'),
  'a bad port': () => net.createServer().listen(70000, '127.0.0.1'),
  isIP: () =>
    ['1.2.3.4', '1.2.3', '256.1.1.1', '::1', '::ffff:1.2.3.4', 'a::b::c', 'bay'].map(net.isIP),
});
