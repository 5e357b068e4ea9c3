import net from 'node:net';
import { takeCallback } from '../support/functions.ts';
import { adopting, callable } from '../support/old-style-class.ts';
import { notAvailable, unavailable } from '../support/unavailable.ts';
import { readEndpoint, type Endpoint } from './dial.ts';
import { systemError } from './system-errors.ts';

type Options = Endpoint & {
  ca?: unknown;
  rejectUnauthorized?: boolean;
  socket?: unknown;
  servername?: string;
};

/** Nothing is encrypted, since no byte leaves the sandbox. Certificates are not read either. */
class TLSSocket extends adopting(net.Socket) {
  encrypted = true;
  authorized = false;
  alpnProtocol = false;
  declare _peerSecure: boolean;

  getProtocol(): string {
    return 'TLSv1.3';
  }

  isSessionReused(): boolean {
    return false;
  }
}
Object.assign(
  TLSSocket.prototype,
  unavailable('TLSSocket', 'getCipher getPeerCertificate getSession'),
);

/** No public authority signs for a loopback address, so a client must be told to trust it. */
function handshakeFailure(
  socket: TLSSocket,
  { ca, rejectUnauthorized }: Options,
): Error | undefined {
  if (!socket._peerSecure)
    return systemError('write', 'EPROTO', ' SSL routines: wrong version number');
  if (ca || !(rejectUnauthorized ?? process.env.NODE_TLS_REJECT_UNAUTHORIZED !== '0'))
    return undefined;
  return Object.assign(new Error('self-signed certificate'), {
    code: 'DEPTH_ZERO_SELF_SIGNED_CERT',
  });
}

function connect(...args: unknown[]): TLSSocket {
  const [endpoint, onSecure] = readEndpoint(args);
  const options: Options = Object.assign(
    {},
    endpoint,
    ...args.filter((each) => typeof each === 'object'),
  );
  if (options.socket) throw notAvailable('tls.connect over an existing socket');
  const socket = new TLSSocket();
  if (onSecure) socket.once('secureConnect', onSecure);
  if (options.timeout) socket.setTimeout(options.timeout);
  return socket.connect(options as net.TcpSocketConnectOpts, () => {
    const failure = handshakeFailure(socket, options);
    if (failure) return void socket.destroy(failure);
    socket.authorized = Boolean(options.ca);
    socket.emit('secureConnect');
  });
}

class Server extends adopting(net.Server) {
  _secure = true;

  constructor(...args: unknown[]) {
    const onConnection = takeCallback(args);
    super(args[0] as net.ServerOpts);
    if (onConnection) this.on('secureConnection', onConnection);
    this.on('connection', (socket) => {
      Object.assign(Object.setPrototypeOf(socket, TLSSocket.prototype), { encrypted: true });
      this.emit('secureConnection', socket);
    });
  }
}

export default {
  connect,
  createServer: (...args: unknown[]) => new Server(...args),
  Server: callable('Server', Server),
  TLSSocket: callable('TLSSocket', TLSSocket),
  rootCertificates: [],
  DEFAULT_MIN_VERSION: 'TLSv1.2',
  DEFAULT_MAX_VERSION: 'TLSv1.3',
  ...unavailable('tls', 'createSecureContext checkServerIdentity getCiphers getCACertificates'),
};
