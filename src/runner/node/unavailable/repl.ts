import { unavailable } from '../support/unavailable.ts';

export default unavailable('repl', 'start REPLServer');
