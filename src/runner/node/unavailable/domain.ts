import { unavailable } from '../support/unavailable.ts';

export default unavailable('domain', 'create Domain');
