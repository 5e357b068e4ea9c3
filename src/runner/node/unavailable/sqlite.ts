import { unavailable } from '../support/unavailable.ts';

export default unavailable('sqlite', 'DatabaseSync StatementSync backup');
