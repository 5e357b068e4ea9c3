// The little of @jest/transform that jest-runtime calls. The rest is Babel and a disk cache.

/** Jest's own wording, without its advice on transformers, which nobody can change here. */
export function handlePotentialSyntaxError(error: Error): Error {
  if (error.name === 'SyntaxError' && !error.message.includes(' expected')) {
    error.stack = `Jest encountered an unexpected token\n\nDetails:\n\n${error.stack ?? ''}`;
  }
  return error;
}
