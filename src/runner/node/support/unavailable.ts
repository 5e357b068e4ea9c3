import { nodeError, type CodedError } from './errors.ts';

export const notAvailable = (what: string): CodedError =>
  nodeError(
    Error,
    'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM',
    `${what} is not available in the browser runner. Mock it, or run this test with Jest in Node.`,
  );

/** Functions that can be required, extended and mocked, but throw when called. */
export function unavailable(owner: string, names: string): Record<string, () => never> {
  const entries = names.split(/\s+/).map((name) => {
    function refuse(): never {
      throw notAvailable(`${owner}.${name}`);
    }
    return [name, Object.defineProperty(refuse, 'name', { value: name })];
  });
  return Object.fromEntries(entries);
}
