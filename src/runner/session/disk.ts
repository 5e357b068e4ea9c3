import { ROOT } from '../manifest.ts';
import type { Disk } from '../node/host.ts';
import type { Files, RunResult } from '../types.ts';

let files = new Map<string, string>();
let written: RunResult['written'] = {};
let mounted: Disk | undefined;

/** The code of the few files that stand for installed packages. */
export const installedFiles = new Map<string, string>();

/** Serves a run until a test imports `fs`, whose much larger disk then takes over. */
const plainDisk: Disk = {
  kind(path) {
    if (files.has(path)) return 'file';
    const folder = path.endsWith('/') ? path : `${path}/`;
    return [...files.keys()].some((file) => file.startsWith(folder)) ? 'directory' : undefined;
  },
  read(path) {
    const text = files.get(path);
    if (text !== undefined) return text;
    const error = new Error(`ENOENT: no such file or directory, open '${path}'`);
    throw Object.assign(error, { code: 'ENOENT' });
  },
  write: (path, text) => void files.set(path, text),
  remove: (path) => void files.delete(path),
};

export const disk: Disk = {
  kind: (path) => (installedFiles.has(path) ? 'file' : (mounted ?? plainDisk).kind(path)),
  read: (path) => installedFiles.get(path) ?? (mounted ?? plainDisk).read(path),
  write: (path, text) => (mounted ?? plainDisk).write(path, text),
  remove: (path) => (mounted ?? plainDisk).remove(path),
};

export const absolute = (file: string): string => `${ROOT}/${file}`;
export const relative = (path: string): string => path.slice(ROOT.length + 1);
export const isInProject = (path: string): boolean => path.startsWith(`${ROOT}/`);
export const diskFiles = (): Record<string, string> => Object.fromEntries(files);
export const writtenFiles = (): RunResult['written'] => written;

export function resetDisk(project: Files, alreadyWritten: RunResult['written'] = {}): void {
  written = { ...alreadyWritten };
  mounted = undefined;
  files = new Map();
  for (const [file, text] of Object.entries({ ...project, ...written })) {
    if (text !== null) files.set(absolute(file), text);
  }
}

export function mount(other: Disk): void {
  mounted = other;
}

export function noteWritten(path: string, text: string | null): void {
  if (isInProject(path)) written[relative(path)] = text;
}
