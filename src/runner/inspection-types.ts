/** What one test did out of sight. Values are already formatted as text. */
export interface Inspection {
  clock: ClockEntry[];
  /** The document's markup when the test failed or ended. Absent if it is empty or there is none. */
  page?: string;
  events: EventDispatch[];
  mocks: MockRecord[];
  mockedModules: { name: string; kind: 'factory' | 'manual' | 'automatic' }[];
  /** Some list was cut at its limit. */
  truncated: boolean;
}

/** `at`, `due` and `to` are fake milliseconds since the clock was installed. */
export type ClockEntry =
  | { kind: 'set'; at: number; id: number; api: string; due: number; label: string }
  | { kind: 'fired' | 'cleared'; at: number; id: number }
  | { kind: 'pending'; at: number; id: number; due: number }
  | { kind: 'advance'; at: number; to: number; api: string };

export type EventPhase = 'capture' | 'target' | 'bubble';

export interface ListenerCall {
  /** Index into the dispatch's `path`. */
  node: number;
  phase: EventPhase;
  name: string;
  stopped?: 'propagation' | 'immediate';
  prevented: boolean;
}

export interface EventDispatch {
  type: string;
  bubbles: boolean;
  cancelable: boolean;
  /** From `window` down to the target, for example `button#save.primary`. */
  path: string[];
  listeners: ListenerCall[];
  defaultPrevented: boolean;
  /** How many dispatches were under way when this one began. */
  depth: number;
}

export interface MockRecord {
  name: string;
  calls: { args: string[]; outcome: 'return' | 'throw' | 'incomplete'; value: string }[];
}
