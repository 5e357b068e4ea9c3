import { unavailable } from './support/unavailable.ts';

export default { isatty: () => false, ...unavailable('tty', 'ReadStream WriteStream') };
