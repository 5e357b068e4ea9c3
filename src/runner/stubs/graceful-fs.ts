// The calls that Jest itself makes, on the run's disk.
import { disk, noteWritten } from '../session/disk.ts';

interface Stats {
  isFile(): boolean;
  isDirectory(): boolean;
  isFIFO(): boolean;
}

export const readFileSync = (path: string): string => disk.read(path);
export const existsSync = (path: string): boolean => disk.kind(path) !== undefined;
export const realpathSync = Object.assign((path: string): string => path, {
  native: (path: string): string => path,
});

export function statSync(path: string): Stats | undefined {
  const kind = disk.kind(path);
  const is = (wanted: string) => (): boolean => kind === wanted;
  return kind && { isFile: is('file'), isDirectory: is('directory'), isFIFO: is('pipe') };
}

/** Writing a file makes its folders. */
export function mkdirSync(): void {}

export function writeFileSync(path: string, text: string): void {
  disk.write(path, text);
  noteWritten(path, text);
}

export function unlinkSync(path: string): void {
  disk.remove(path);
  noteWritten(path, null);
}
