import type { ParsedPath } from 'node:path';
import posix from 'path-browserify';

const DEVICE = /^([a-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+)?/i;

const toSlashes = (name: string): string => name.replaceAll('\\', '/');
const toBackslashes = (name: string): string => name.replaceAll('/', '\\');

/** A Windows path is a drive or share, then a POSIX path with either kind of slash. */
function split(name: string): [device: string, rest: string] {
  const device = DEVICE.exec(name)?.[0] ?? '';
  return [device, toSlashes(name.slice(device.length))];
}

function normalize(name: string): string {
  const [device, rest] = split(name);
  return toBackslashes(device + posix.normalize(rest || (device.length > 2 ? '/' : '')));
}

function resolve(...names: string[]): string {
  let device = '';
  let parts: string[] = [];
  for (const [next, rest] of names.map(split)) {
    if (next && device && next.toLowerCase() !== device.toLowerCase()) parts = [];
    device = next || device;
    parts.push(rest);
  }
  return toBackslashes(device + posix.resolve(...parts));
}

function relative(from: string, to: string): string {
  const [start, end] = [resolve(from), resolve(to)].map((name) =>
    name.split('\\').filter(Boolean),
  ) as [string[], string[]];
  if (split(resolve(from))[0].toLowerCase() !== split(resolve(to))[0].toLowerCase())
    return resolve(to);
  let shared = 0;
  while (shared < start.length && start[shared]?.toLowerCase() === end[shared]?.toLowerCase())
    shared++;
  return [...start.slice(shared).fill('..'), ...end.slice(shared)].join('\\');
}

function parse(name: string): ParsedPath {
  const [device, rest] = split(name);
  const parts = posix.parse(rest);
  const start = (part: string): string => name.slice(0, device.length + part.length);
  return { ...parts, root: start(parts.root), dir: start(parts.dir) };
}

export const windowsPaths = {
  resolve,
  normalize,
  isAbsolute: (name: string) => /^([a-z]:)?[\\/]/i.test(name),
  join: (...names: string[]) => normalize(names.filter(Boolean).join('\\')),
  relative,
  dirname: (name: string) => parse(name).dir || '.',
  basename: (name: string, suffix?: string) => posix.basename(split(name)[1], suffix),
  extname: (name: string) => posix.extname(split(name)[1]),
  parse,
};
