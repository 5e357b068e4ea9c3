module.exports = () => { globalThis.server.closeAllConnections(); globalThis.server.close(); };
