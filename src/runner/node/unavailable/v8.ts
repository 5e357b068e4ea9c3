import { unavailable } from '../support/unavailable.ts';

export default unavailable(
  'v8',
  'serialize deserialize getHeapStatistics getHeapSnapshot setFlagsFromString writeHeapSnapshot',
);
