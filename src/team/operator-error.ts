/** A fault that whoever runs the server can mend. Commands print it without a stack. */
export class OperatorError extends Error {
  constructor(cause: string, fix: string) {
    super(`${cause}\n  Fix: ${fix}`);
  }
}
