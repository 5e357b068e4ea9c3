// Meant to fail: jsdom's export conditions pick the browser build of ws, which has no server.
const { Server } = require('socket.io');

test('a server starts', () => {
  new Server(require('http').createServer());
});
