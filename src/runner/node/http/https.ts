import http from 'node:http';
import tls from 'node:tls';
import { adopting, callable } from '../support/old-style-class.ts';
import { readRequestArguments } from './request-options.ts';

// Taken now, because nock replaces `http.ClientRequest` and then calls `https.request`.
const { ClientRequest } = http;

class Agent extends adopting(http.Agent) {
  defaultPort = 443;
  protocol = 'https:';

  override createConnection(options: object): tls.TLSSocket {
    return tls.connect(options);
  }
}

class Server extends adopting(http.Server) {
  _secure = true;

  constructor(...args: unknown[]) {
    super(...(args as []));
    this.prependListener('connection', (socket) => Object.assign(socket, { encrypted: true }));
  }
}

function request(...args: unknown[]): http.ClientRequest {
  const [options, onResponse] = readRequestArguments(args);
  return new ClientRequest({ ...options, _defaultAgent: https.globalAgent } as object, onResponse);
}

const https = {
  Agent: callable('Agent', Agent),
  globalAgent: new Agent({ keepAlive: true, timeout: 5000 }),
  Server: callable('Server', Server),
  createServer: (...args: unknown[]) => new Server(...args),
  request,
  get: (...args: unknown[]) => request(...args).end(),
};

export default https;
