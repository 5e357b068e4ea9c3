/** An expected failure: its message is printed with no stack, and the exit status is 1. */
export class CommandError extends Error {
  readonly exitCode: number = 1;
}

/** The command was called wrongly. The exit status is 2. */
export class UsageError extends CommandError {
  override readonly exitCode: number = 2;
}
