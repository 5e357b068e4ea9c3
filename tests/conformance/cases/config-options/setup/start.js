const http = require('http');
module.exports = async () => {
  globalThis.server = http.createServer((req, res) => res.end('from setup'));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  process.env.SETUP_PORT = server.address().port;
};
