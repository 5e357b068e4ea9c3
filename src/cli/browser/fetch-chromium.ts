import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { cacheFolder } from '../../runner/build/cache-folder.ts';
import { CommandError } from '../errors.ts';
import { isDebian, unpackDebianChromium } from './debian-chromium.ts';

const ADVICE = 'Install Chrome or Chromium, or set REDGREEN_BROWSER to the path of one.';

async function installWithPlaywright(): Promise<void> {
  const cli = new URL('cli.js', import.meta.resolve('playwright-core/package.json'));
  const args = [fileURLToPath(cli), 'install', '--no-shell', 'chromium'];
  await promisify(execFile)(process.execPath, args);
}

/** Gets a browser for a machine that has none, once, and gives its path. */
export async function fetchChromium(): Promise<string> {
  const playwrights = chromium.executablePath();
  if (existsSync(playwrights)) return playwrights;
  const [source, program, install] = isDebian()
    ? ["Debian's", path.join(cacheFolder('browser'), 'debian', 'chromium'), unpackDebianChromium]
    : ["Playwright's", playwrights, installWithPlaywright];
  if (existsSync(program)) return program;

  console.error(`No browser was found. Getting ${source} Chromium, into ${path.dirname(program)}.`);
  try {
    await install(program);
  } catch (error) {
    const [cause] = String((error as { stderr?: string }).stderr || error).split('\n');
    throw new CommandError(`No browser was found, and none could be fetched (${cause}). ${ADVICE}`);
  }
  return program;
}
