import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fail, npm, ROOT, run } from './processes.js';

/**
 * @typedef {object} LockedPackage
 * @property {string} [version]
 * @property {boolean} [dev]
 * @property {boolean} [devOptional]
 * @property {boolean} [optional]
 * @property {string[]} [os]
 * @property {string[]} [cpu]
 * @property {string[]} [libc]
 * @typedef {Record<string, LockedPackage>} Packages
 */

const LOCKFILE = path.join(ROOT, 'package-lock.json');
const INSTALLED = path.join(ROOT, 'node_modules', '.package-lock.json');
const BUSY = path.join(ROOT, '.cache', 'installing.pid');

export const IS_INSTALLED_PACKAGE = ROOT.split(path.sep).includes('node_modules');

/**
 * In a clone, installs what the lockfile lists and node_modules lacks.
 * @param {{ dev: boolean }} options Whether the development tools are needed too.
 * @returns {Promise<void>}
 */
export async function ensureDependencies({ dev }) {
  if (IS_INSTALLED_PACKAGE || !existsSync(LOCKFILE)) return;
  // Another package manager leaves no record to compare with.
  if (!existsSync(INSTALLED) && existsSync(path.join(ROOT, 'node_modules', '.bin', 'astro')))
    return;
  const ready = () => isUpToDate(packagesIn(LOCKFILE), packagesIn(INSTALLED), dev);
  if (ready()) return;

  await takeTurn();
  if (!ready()) {
    console.error('Installing dependencies with npm.');
    const command = existsSync(INSTALLED) ? ['install', '--no-save'] : ['ci'];
    const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--prefer-offline'];
    // Standard output may be promised to JSON.
    const status = await run(...npm([...command, ...flags]), {
      cwd: ROOT,
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) fail(`npm could not install the dependencies. Try "npm ci" in ${ROOT}`);
  }
  rmSync(BUSY, { force: true });
}

/**
 * Native bindings count although they are optional: npm skips them in silence under an older Node.
 * @param {Packages} wanted
 * @param {Packages} installed
 * @param {boolean} dev
 * @returns {boolean}
 */
export function isUpToDate(wanted, installed, dev) {
  const libc = Object.values(installed).some((each) => each.libc?.includes('musl'))
    ? 'musl'
    : 'glibc';
  /** @param {LockedPackage} each */
  const isOurBinding = (each) =>
    each.os?.includes(process.platform) &&
    each.cpu?.includes(process.arch) &&
    (each.libc?.includes(libc) ?? true);
  return Object.entries(wanted).every(([place, each]) => {
    if (place === '' || ((each.dev || each.devOptional) && !dev)) return true;
    if ((each.optional || each.devOptional) && !isOurBinding(each)) return true;
    return installed[place]?.version === each.version;
  });
}

/**
 * @param {string} file
 * @returns {Packages}
 */
function packagesIn(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/**
 * Waits for any other command that is installing into the same clone.
 * @returns {Promise<void>}
 */
async function takeTurn() {
  mkdirSync(path.dirname(BUSY), { recursive: true });
  for (;;) {
    try {
      return writeFileSync(BUSY, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    }
    await setTimeout(500);
    try {
      const holder = Number(readFileSync(BUSY, 'utf8'));
      if (!holder || holder === process.pid) throw new Error('The note is left over.');
      // Signal 0 only asks whether the process is alive.
      process.kill(holder, 0);
    } catch {
      rmSync(BUSY, { force: true });
    }
  }
}
