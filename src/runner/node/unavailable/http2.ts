import { unavailable } from '../support/unavailable.ts';

export default {
  constants: {},
  ...unavailable(
    'http2',
    'connect createServer createSecureServer Http2ServerRequest Http2ServerResponse',
  ),
};
