const { once } = require('events');
const http = require('http');

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections?.();
});

exports.listen = async (server) => {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, port: server.address().port, url: `http://127.0.0.1:${server.address().port}` };
};

exports.serve = (handler) => exports.listen(http.createServer(handler));

/** The port of a server that has just been closed. */
exports.closedPort = async () => {
  const { server, port } = await exports.serve();
  await once(server.close(), 'close');
  return port;
};

/** Hides what changes from run to run. */
exports.steady = (value) =>
  JSON.parse(
    JSON.stringify(value)
      .replace(/\w{3}, \d\d \w{3} [\d :]+ GMT/g, 'DATE')
      .replace(/\b[3-6]\d{4}\b/g, '0'),
  );
