import { unavailable } from '../support/unavailable.ts';

export default unavailable(
  'child_process',
  'exec execSync execFile execFileSync fork spawn spawnSync ChildProcess',
);
