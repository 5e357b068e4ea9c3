import { unavailable } from '../support/unavailable.ts';

export default {
  isPrimary: true,
  isMaster: true,
  isWorker: false,
  workers: {},
  ...unavailable('cluster', 'fork disconnect setupPrimary on once Worker'),
};
