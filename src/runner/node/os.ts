import { unavailable } from './support/unavailable.ts';

const GIB = 2 ** 30;
const HOME = '/home/learner';
const cpu = { model: 'browser', speed: 0, times: { user: 0, nice: 0, sys: 0, idle: 0, irq: 0 } };
const loopback = { mac: '00:00:00:00:00:00', internal: true, family: 'IPv4' };

/** The same small Linux machine for everybody, whatever the browser runs on. */
export default {
  arch: () => process.arch,
  platform: () => process.platform,
  type: () => 'Linux',
  machine: () => 'x86_64',
  release: () => '6.0.0',
  version: () => '#1',
  endianness: () => 'LE',
  hostname: () => 'localhost',
  homedir: () => HOME,
  tmpdir: () => '/tmp',
  userInfo: () => ({ uid: 1000, gid: 1000, username: 'learner', homedir: HOME, shell: null }),
  availableParallelism: () => 1,
  cpus: () => [structuredClone(cpu)],
  loadavg: () => [0, 0, 0],
  totalmem: () => 2 * GIB,
  freemem: () => GIB,
  uptime: () => performance.now() / 1000,
  networkInterfaces: () => ({
    lo: [{ address: '127.0.0.1', netmask: '255.0.0.0', cidr: '127.0.0.1/8', ...loopback }],
  }),
  ...unavailable('os', 'getPriority setPriority'),
  constants: {
    signals: { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGABRT: 6, SIGKILL: 9, SIGPIPE: 13, SIGTERM: 15 },
    errno: { EPERM: 1, ENOENT: 2, EACCES: 13, EEXIST: 17, ENOTDIR: 20, EISDIR: 21, EINVAL: 22 },
  },
  EOL: '\n',
  devNull: '/dev/null',
};
