import { unavailable } from '../support/unavailable.ts';

export default unavailable('inspector', 'open close url waitForDebugger Session');
