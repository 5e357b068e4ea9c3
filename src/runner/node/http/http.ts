import { callable } from '../support/old-style-class.ts';
import { Agent } from './agent.ts';
import { ClientRequest, defaults } from './client-request.ts';
import { validateHeaderValue, validateToken } from './header-store.ts';
import { IncomingMessage } from './incoming-message.ts';
import { OutgoingMessage } from './outgoing-message.ts';
import { ServerResponse } from './server-response.ts';
import { Server } from './server.ts';
import { METHODS, STATUS_CODES } from './vocabulary.ts';

export default {
  METHODS,
  STATUS_CODES,
  Agent: callable('Agent', Agent),
  ClientRequest: callable('ClientRequest', ClientRequest),
  IncomingMessage: callable('IncomingMessage', IncomingMessage),
  OutgoingMessage: callable('OutgoingMessage', OutgoingMessage),
  Server: callable('Server', Server),
  ServerResponse: callable('ServerResponse', ServerResponse),
  createServer: (...args: unknown[]) => new Server(...args),
  request: (...args: unknown[]) => new ClientRequest(...args),
  get: (...args: unknown[]) => new ClientRequest(...args).end(),
  validateHeaderName: validateToken,
  validateHeaderValue,
  maxHeaderSize: 16 * 1024,
  get globalAgent(): Agent {
    return defaults.agent;
  },
  set globalAgent(agent: Agent) {
    defaults.agent = agent;
  },
};
