import { isObject } from '../../progress/shape.ts';
import type { Files } from '../../runner/types.ts';
import { isSafePath } from '../state/paths.ts';

const PREFIX = '#code=';
const VERSION = '1';
export const MAX_SHARED_KB = 200;
export const MAX_SHARED_FILES = 50;

export type Shared = { files: Files } | { problem: 'damaged' | 'newer' | 'tooLarge' };

const isTooLarge = (bytes: number): boolean => bytes > MAX_SHARED_KB * 1000;

/** The address's fragment, which no server sees. `undefined` if the files are past the limits. */
export async function toFragment(files: Files): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(files)]);
  if (isTooLarge(json.size) || Object.keys(files).length > MAX_SHARED_FILES) return undefined;
  const packed = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${PREFIX}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Stops at the limit, since a short link can unpack to a great deal. */
async function unpack(code: string): Promise<string | undefined> {
  const binary = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (isTooLarge(size)) return undefined;
  }
  return new Blob(chunks).text();
}

/** `undefined` for a fragment that shares nothing. */
export async function fromFragment(fragment: string): Promise<Shared | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const [version, code = ''] = fragment.slice(PREFIX.length).split('.');
  if (version !== VERSION) return { problem: /^\d+$/.test(version ?? '') ? 'newer' : 'damaged' };
  try {
    const json = await unpack(code);
    if (json === undefined) return { problem: 'tooLarge' };
    const files: unknown = JSON.parse(json);
    const entries = isObject(files) ? Object.entries(files) : [];
    if (entries.length > MAX_SHARED_FILES) return { problem: 'tooLarge' };
    const isSound = entries.every(([path, text]) => isSafePath(path) && typeof text === 'string');
    return isSound && entries.length > 0 ? { files: files as Files } : { problem: 'damaged' };
  } catch {
    return { problem: 'damaged' };
  }
}
