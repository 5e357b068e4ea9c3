import { unavailable } from '../support/unavailable.ts';

export default {
  isMainThread: true,
  threadId: 0,
  parentPort: null,
  workerData: null,
  MessageChannel,
  ...unavailable(
    'worker_threads',
    'Worker getEnvironmentData setEnvironmentData receiveMessageOnPort',
  ),
};
