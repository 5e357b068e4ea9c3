/** What one run may use. docs/runner.md states these, and the messages quote them. */
export const LIMITS = {
  /** Code that holds the thread for this long is taken for an endless loop. */
  stallSeconds: 5,
  runSeconds: 60,
  /** Console output and failure messages are counted apart, each in characters. */
  outputCharacters: 1_000_000,
  outputEntries: 10_000,
  messageCharacters: 100_000,
  tests: 10_000,
  files: 200,
  fileCharacters: 500_000,
  projectCharacters: 2_000_000,
};

export const withCommas = (count: number): string => count.toLocaleString('en-GB');
