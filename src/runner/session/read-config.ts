import { absolute, disk } from './disk.ts';
import type { LoadOutside } from './outside.ts';
import { ConfigError } from './stopping.ts';

const CONFIG_FILES = 'js ts mjs mts cjs cts json'.split(' ').map((end) => `jest.config.${end}`);
const BABEL_FILES = [
  '.babelrc',
  '.babelrc.json',
  '.babelrc.js',
  'babel.config.json',
  'babel.config.js',
  'babel.config.cjs',
  'babel.config.mjs',
];
const BUILT_IN_BABEL = /^(@babel\/(preset-)?)?(env|react|typescript)$/;

const exists = (file: string): boolean => disk.kind(absolute(file)) === 'file';

async function load(file: string, loadOutside: LoadOutside, api?: object): Promise<unknown> {
  try {
    if (/\.json$|\.babelrc$/.test(file)) return JSON.parse(disk.read(absolute(file)));
    const value = loadOutside(absolute(file));
    return await (typeof value === 'function' ? value(api) : value);
  } catch (error) {
    throw new ConfigError(`Jest could not load ${file}. Correct it and run again.\n\n${error}`);
  }
}

/** The project's options as it wrote them. */
export async function readConfig(loadOutside: LoadOutside): Promise<Record<string, unknown>> {
  const manifest = exists('package.json') ? await load('package.json', loadOutside) : {};
  const inManifest = (manifest as { jest?: unknown } | null)?.jest;
  const sources = [...CONFIG_FILES.filter(exists), ...(inManifest ? ['package.json'] : [])];
  const [source] = sources;
  if (sources.length > 1) {
    throw new ConfigError(
      `Multiple configs found: ${sources.join(', ')}. Jest allows only one. Remove the others.`,
    );
  }
  if (source === undefined) return {};
  let options = inManifest;
  if (source !== 'package.json') options = await load(source, loadOutside);
  else if (typeof inManifest === 'string')
    options = await load(inManifest.replace(/^\.\//, ''), loadOutside);
  if (typeof options === 'object' && options) return { ...options };
  throw new ConfigError(`${source} must give Jest an object of options.`);
}

/** Names the presets and plugins that the project asks for and does not get. */
export async function babelWarnings(loadOutside: LoadOutside): Promise<string[]> {
  const file = BABEL_FILES.find(exists);
  if (!file) return [];
  const always = Object.assign(() => undefined, { using() {}, forever() {}, never() {} });
  const api = { cache: always, env: (name?: string) => (name ? name === 'test' : 'test') };
  const config = await load(file, loadOutside, api).catch(() => ({}));
  const { presets = [], plugins = [] } = Object(config) as Record<string, unknown[]>;
  return [presets, plugins]
    .flat()
    .map((item) => String([item].flat()[0]))
    .filter((name) => !BUILT_IN_BABEL.test(name))
    .map(
      (name) =>
        `${file}: "${name}" is ignored. The runner always uses Babel's env, TypeScript and React presets, and no others.`,
    );
}
