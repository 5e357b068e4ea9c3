import { diskFiles } from '../session/disk.ts';

/** Jest looks for `name.*` only, to hint at a file whose extension it does not try. */
export const glob = {
  sync: (pattern: string): string[] => {
    const start = pattern.slice(0, -1);
    return Object.keys(diskFiles()).filter(
      (file) => file.startsWith(start) && !file.slice(start.length).includes('/'),
    );
  },
};
