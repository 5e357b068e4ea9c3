export interface Entry {
  name: string;
  /** Parameters and result, as `(msToRun: number): void`. Empty for what cannot be called. */
  signature: string;
  help: string;
}

export interface Catalog {
  globals: Entry[];
  /** What follows `expect(…).` */
  matchers: Entry[];
  /** What follows a dot after one of these names. */
  members: Record<string, Entry[]>;
  /** A mock function's own methods. */
  mock: Entry[];
  /** Exports, by package. */
  packages: Record<string, Entry[]>;
}
