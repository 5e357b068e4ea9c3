import { strToU8, zipSync } from 'fflate';
import { exportProject, type ProjectOptions } from '../../runner/project/export-project.ts';

/** A project that real Jest runs, in one folder of the same name as the archive. */
export function zipProject(options: ProjectOptions): {
  name: string;
  zip: Uint8Array<ArrayBuffer>;
} {
  const name = options.name.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'exercise';
  const entries = Object.entries(exportProject(options)).map(
    ([path, text]) => [`${name}/${path}`, strToU8(text)] as const,
  );
  return { name, zip: new Uint8Array(zipSync(Object.fromEntries(entries))) };
}
