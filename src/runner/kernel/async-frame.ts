/** The stores of every AsyncLocalStorage at one point of a program. Never changed once made. */
export type AsyncFrame = ReadonlyMap<object, unknown>;

export const NO_STORES: AsyncFrame = new Map();

/**
 * A browser cannot follow an `await`. So the event loop carries the frame to each callback, and
 * it stays in place for the promise jobs that follow.
 */
export const asyncFrame = { current: NO_STORES };
