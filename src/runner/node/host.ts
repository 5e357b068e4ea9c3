/** The few `fs` calls that Jest itself makes to find modules and keep snapshots. */
export interface Disk {
  kind(path: string): 'file' | 'directory' | undefined;
  read(path: string): string;
  /** Creates missing folders. */
  write(path: string, text: string): void;
  remove(path: string): void;
}

/** What ties Node's built-ins to the run. They get it with `import host from 'redgreen:host'`. */
export interface Host {
  /** The project's folder, and the first working directory. */
  root: string;
  /** The disk's files by absolute path, until `mount` replaces it. */
  files(): Record<string, string>;
  /** Called once a run by `fs`, so that Jest sees what tests write. */
  mount(disk: Disk): void;
  /** Lasts for one run, across its test files, as a machine's disk and ports do. */
  shared: Map<string, unknown>;
  /** Runs when the test file ends, to close what it left open. */
  onDispose(close: () => void): void;
  /** The worker's own web classes and `crypto`, which are no longer on its global object. */
  web: typeof globalThis;
}
