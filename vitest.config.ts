import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// These limits only end a hung test. Speed is the benchmark's business.
const slow = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    // Much of the time goes in waiting on a browser or a server, so two pay even on two cores.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 } },
      { test: { name: 'integration', include: ['tests/integration/**/*.test.ts'], ...slow } },
      { test: { name: 'conformance', include: ['tests/conformance/*.test.ts'], ...slow } },
      { test: { name: 'slow', include: ['tests/slow/*.test.ts'], ...slow } },
    ],
  },
});
