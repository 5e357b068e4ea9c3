import { defineConfig } from '@playwright/test';
import { findChromium } from './src/cli/browser/find-chromium.ts';
import { QUIET_FLAGS } from './src/cli/browser/flags.ts';

export default defineConfig({
  testDir: 'tests/browser',
  // Builds and serves tests/fixtures/site-course. REDGREEN_TEST_SITE=DIR reuses a build.
  globalSetup: './tests/browser/support/serve-fixture.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  // These limits only end a hung test. Speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    // Ends in the site's base, so go to 'reading/prose/', with no slash in front.
    baseURL: process.env.REDGREEN_TEST_URL,
    viewport: { width: 1440, height: 900 },
    // The worker downloads the whole course. The tests of offline use turn it on.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: await findChromium(),
      args: QUIET_FLAGS,
    },
  },
});
