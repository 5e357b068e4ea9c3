import { timerFunctions } from '../kernel/timers.ts';

export default {
  ...timerFunctions,
  get promises(): unknown {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the two import each other
    return require('node:timers/promises');
  },
};
