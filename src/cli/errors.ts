import { OperatorError } from '../team/operator-error.ts';

/** An expected failure: its message is printed with no stack, and the exit status is 1. */
export class CommandError extends Error {
  readonly exitCode: number = 1;
}

/** The command was called wrongly. The exit status is 2. */
export class UsageError extends CommandError {
  override readonly exitCode: number = 2;
}

/** Prints what ended a command, with a stack only for our own faults, and sets the exit status. */
export function reportFailure(error: unknown): void {
  const expected =
    error instanceof CommandError ||
    error instanceof OperatorError ||
    (error instanceof Error && 'syscall' in error);
  console.error(expected ? error.message : error);
  process.exitCode = error instanceof CommandError ? error.exitCode : 1;
}
