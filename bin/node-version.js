import path from 'node:path';
import { fetchNode } from './fetch-node.js';
import { run } from './processes.js';

/**
 * Astro needs 22.23.4. Early releases of 23 do not run TypeScript.
 * @param {string} version
 * @returns {boolean}
 */
export function isSupported(version) {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
  return major >= 24 || (major === 22 && (minor > 23 || (minor === 23 && patch >= 4)));
}

/**
 * Returns if this Node will do. Otherwise runs the same command under Node 24, and exits as it does.
 * @returns {Promise<void>}
 */
export async function ensureNode() {
  if (isSupported(process.versions.node)) return;
  const node = fetchNode();
  // First on PATH, so that npm and every tool that we start run under it too.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, [key]: path.dirname(node) + path.delimiter + process.env[key] };
  process.exit(await run(node, [...process.execArgv, ...process.argv.slice(1)], { env }));
}
