import { execFile } from 'node:child_process';
import path from 'node:path';

export const CHECKOUT = path.resolve(import.meta.dirname, '../../..');

export interface Outcome {
  status: number | string;
  stdout: string;
  stderr: string;
}

export function execute(cwd: string, [program, ...args]: string[], env = process.env) {
  return new Promise<Outcome>((resolve) => {
    execFile(program!, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? String(error.signal)) : 0, stdout, stderr }),
    );
  });
}

/** The checkout's own command, run in `cwd`. */
export const redgreen = (cwd: string, ...args: string[]) =>
  execute(cwd, [process.execPath, path.join(CHECKOUT, 'bin/redgreen.js'), ...args]);
