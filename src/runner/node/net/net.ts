import { callable } from '../support/old-style-class.ts';
import { unavailable } from '../support/unavailable.ts';
import { isIP, isIPv4, isIPv6 } from './addresses.ts';
import { readEndpoint } from './dial.ts';
import { Server } from './server.ts';
import { Socket } from './socket.ts';

function connect(...args: unknown[]): Socket {
  const [endpoint, onConnect] = readEndpoint(args);
  const socket = new Socket(endpoint);
  if (endpoint.timeout) socket.setTimeout(endpoint.timeout);
  return socket.connect(endpoint, onConnect);
}

const CallableSocket = callable('Socket', Socket);

export default {
  connect,
  createConnection: connect,
  createServer: (...args: unknown[]) => new Server(...args),
  isIP,
  isIPv4,
  isIPv6,
  Server: callable('Server', Server),
  Socket: CallableSocket,
  Stream: CallableSocket,
  getDefaultAutoSelectFamily: () => true,
  ...unavailable('net', 'BlockList SocketAddress setDefaultAutoSelectFamily'),
};
