import { Volume } from 'memfs';
import path from 'node:path';
import host from 'redgreen:host';

type Storage = ConstructorParameters<typeof Volume>[0];
interface SharedDisk {
  storage: Storage;
  /** That of the test file now running, whose working directory relative paths start from. */
  process: NodeJS.Process;
}

function createDisk(): SharedDisk {
  const disk: SharedDisk = { storage: undefined, process };
  const view = {
    cwd: () => disk.process.cwd(),
    platform: 'linux',
    env: {},
    emitWarning: process.emitWarning,
  };
  const files = { [host.root]: null, '/tmp': null, '/home/learner': null, ...host.files() };
  const volume = Volume.fromJSON(files, '/', { process: view });
  disk.storage = Reflect.get(volume, '_core');
  host.mount({
    kind(name) {
      if (!volume.existsSync(name)) return undefined;
      return volume.statSync(name).isDirectory() ? 'directory' : 'file';
    },
    read: (name) => String(volume.readFileSync(name, 'utf8')),
    write(name, text) {
      volume.mkdirSync(path.dirname(name), { recursive: true });
      volume.writeFileSync(name, text);
    },
    remove: (name) => volume.rmSync(name, { recursive: true, force: true }),
  });
  host.shared.set('disk', disk);
  return disk;
}

const disk = (host.shared.get('disk') as SharedDisk | undefined) ?? createDisk();
disk.process = process;

/** This test file's view of the run's disk. Its streams extend this file's `stream` module. */
export const volume = new Volume(disk.storage);
