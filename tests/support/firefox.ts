import { existsSync } from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';

const executablePath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => path.join(folder, name)))
  .concat('/Applications/Firefox.app/Contents/MacOS/firefox')
  .find(existsSync);

/** In CI a missing Firefox is a failure. */
export const skipFirefox = !executablePath && !process.env.CI;

/** Firefox sends all but loopback to a proxy that is not there, so it cannot call home. */
export function launchFirefox() {
  if (!executablePath) throw new Error('Firefox is not installed.');
  const extraPrefsFirefox = {
    'network.proxy.type': 1,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    ...Object.fromEntries(
      ['http', 'ssl'].flatMap((scheme) => [
        [`network.proxy.${scheme}`, '127.0.0.1'],
        [`network.proxy.${scheme}_port`, 9],
      ]),
    ),
  };
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    timeout: 120_000,
  });
}
