import { readFileSync } from 'node:fs';
import module from 'node:module';
import { IS_INSTALLED_PACKAGE } from './dependencies.js';

const SOURCE = new URL('../src/', import.meta.url).href;

/**
 * Node runs TypeScript by itself, except below node_modules. There, this does it for our source.
 * @returns {void}
 */
export function stripOwnTypes() {
  if (!IS_INSTALLED_PACKAGE) return;
  module.registerHooks({
    load(url, context, nextLoad) {
      if (!url.startsWith(SOURCE) || !new URL(url).pathname.endsWith('.ts')) {
        return nextLoad(url, context);
      }
      const source = stripQuietly(readFileSync(new URL(url), 'utf8'), url);
      return { format: 'module', source, shortCircuit: true };
    },
  });
}

/**
 * Without Node's warning that the function is experimental, which our users cannot act on.
 * @param {string} code
 * @param {string} sourceUrl
 * @returns {string}
 */
function stripQuietly(code, sourceUrl) {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return module.stripTypeScriptTypes(code, { sourceUrl });
  } finally {
    process.emitWarning = emitWarning;
  }
}
