import path from 'node:path';
import type { Problem } from './types.ts';

/** Records a problem at a line of one file. */
export type Report = (
  line: number,
  cause: string,
  fix: string,
  severity?: Problem['severity'],
) => void;

export function reporter(file: string, problems: Problem[]): Report {
  return (line, cause, fix, severity = 'error') => {
    problems.push({ file, line, severity, cause, fix });
  };
}

export function formatProblem({ file, line, severity, cause, fix }: Problem): string {
  return `${displayPath(file)}:${line}: ${severity}: ${cause}\n  Fix: ${fix}`;
}

/** Relative where the file is in the working directory, and absolute elsewhere. */
export function displayPath(file: string): string {
  return isInside(process.cwd(), file) ? path.relative(process.cwd(), file) || '.' : file;
}

export function isInside(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export function hasErrors(problems: Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

/** In reading order, without repeats. */
export function sortProblems(problems: Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...unique.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en', { numeric: true }) || a.line - b.line,
  );
}
