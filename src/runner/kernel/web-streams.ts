import { defineHidden } from './natives.ts';

const NativeResponse = Response;

/** A browser tells whether a stream has been read only by refusing it as a body. */
function isDisturbed(this: ReadableStream): boolean {
  try {
    new NativeResponse(this);
    return false;
  } catch {
    return true;
  }
}

/** Gives the browser's streams the hidden state that Node's `fetch` reads on Node's own. */
export function imitateNodeWebStreams(): void {
  const { prototype } = ReadableStream;
  const disturbed = { get: isDisturbed, configurable: true };
  Object.defineProperty(prototype, Symbol.for('nodejs.stream.disturbed'), disturbed);
  defineHidden(prototype, Symbol.for('nodejs.stream.readable'), true);
  // Only a reader learns that a stream has closed. `fetch` asks just to note the time.
  Object.defineProperty(prototype, Symbol.for('nodejs.webstream.isClosedPromise'), {
    get: () => ({ promise: new Promise(() => undefined) }),
    configurable: true,
  });
}
