import { unavailable } from '../support/unavailable.ts';

export default unavailable('dgram', 'createSocket Socket');
