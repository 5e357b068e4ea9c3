import type { Report } from './problems.ts';
import type { Origin } from './types.ts';

/** The file being read, and what it may refer to. */
export interface Source {
  file: string;
  /** The folder of the course that the file belongs to. Nothing outside it may be read. */
  root: string;
  report: Report;
  /** The npm packages that exercises may import. When absent, imports are not checked. */
  packages?: readonly string[];
}

interface Positioned {
  position?: { start: { line: number } };
}

export function lineOf(node: Positioned): number {
  return node.position?.start.line ?? 1;
}

export function originOf(node: Positioned, source: Source): Origin {
  return { file: source.file, line: lineOf(node) };
}
