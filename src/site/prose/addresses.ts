import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { ProseContext } from './types.ts';

const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|[/#?])/i;
const LESSON_SOURCE = /\.mdx?$/i;

function decode(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The file beside the lesson that an address names, if there is one. */
export function localFile(address: string, context: ProseContext): string | undefined {
  if (NOT_RELATIVE.test(address)) return undefined;
  const file = path.resolve(path.dirname(context.file), decode(address.replace(/[?#].*/, '')));
  // A lesson's source holds its solutions, so a link never publishes one.
  if (LESSON_SOURCE.test(file)) return undefined;
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined;
}

/** An address as the built page needs it: under the base, and with local files published. */
export function resolveAddress(address: string, context: ProseContext): string {
  if (/^\/(?!\/)/.test(address)) {
    const [, pathname = '', rest = ''] = /^\/([^?#]*)(.*)$/s.exec(address) ?? [];
    const isFolderUrl = pathname === '' || pathname.endsWith('/') || path.extname(pathname) !== '';
    return context.base + pathname + (isFolderUrl ? '' : '/') + rest;
  }
  const file = localFile(address, context);
  if (!file) return address;
  const fragment = /#.*/.exec(address)?.[0] ?? '';
  return context.publish('_media', path.basename(file), readFileSync(file)) + fragment;
}
